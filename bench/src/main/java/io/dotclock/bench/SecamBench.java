package io.dotclock.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** SECAM at the FL2000's rate: bars beside hacktv, and video. */
final class SecamBench {
    private static final int ROUNDS = 5;
    private static final int CLIP_SECONDS = 60;
    private static final String RATE = "17735845";

    private SecamBench() {}

    static void run() throws IOException, InterruptedException {
        List<String> send = Commands.dotclock("generate", "--standard", "secam", "--rate", RATE, "-o", "/dev/null");
        Path clip = VideoBench.clip(CLIP_SECONDS, false);
        try {
            double[][] speeds = new double[3][ROUNDS];
            for (int round = 0; round < ROUNDS; round++) {
                speeds[0][round] = Meter.samplesPerSecond(
                                List.of("hacktv", "-m", "secam", "-s", RATE, "-o", "/dev/null", "test:colourbars"))
                        / Double.parseDouble(RATE);
                speeds[1][round] =
                        Meter.samplesPerSecond(Commands.with(send, "--pattern", "bars75")) / Double.parseDouble(RATE);
                speeds[2][round] = CLIP_SECONDS / Commands.seconds(Commands.with(send, "--input", clip.toString()));
            }
            System.out.printf(
                    Locale.ROOT,
                    "%n| hacktv, bars | Bars | H.264 |%n|---|---|---|%n| %.2f | %.1f (%.1f) | %.1f |%n",
                    Commands.median(speeds[0]),
                    Commands.median(speeds[1]),
                    Commands.median(speeds[1]) / Commands.median(speeds[0]),
                    Commands.median(speeds[2]));
        } finally {
            Files.delete(clip);
        }
    }
}

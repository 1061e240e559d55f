package io.dotclock.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** System I with NICAM at 16 MS/s: sending beside hacktv, and receiving. */
final class RfBench {
    private static final int SECONDS = 20;
    private static final double RATE_HZ = 16e6;

    private RfBench() {}

    static void run() throws IOException, InterruptedException {
        List<String> send = Commands.dotclock("generate", "--rf", "i", "--stereo", "nicam");
        List<List<String>> commands = List.of(
                List.of("hacktv", "-m", "i", "-s", "16000000", "--filter", "-o", "/dev/null", "test:colourbars"),
                Commands.with(send, "--pattern", "bars75", "--sound", "tone", "-o", "/dev/null"));
        double[][] speeds = new double[commands.size()][Commands.rounds()];
        for (int round = 0; round < Commands.rounds(); round++) {
            for (int i = 0; i < commands.size(); i++) {
                speeds[i][round] = Meter.samplesPerSecond(commands.get(i)) / 2 / RATE_HZ;
            }
        }
        double theirs = Commands.median(speeds[0]);
        double ours = Commands.median(speeds[1]);
        System.out.printf(
                Locale.ROOT,
                "%n| | Times real time | Peak resident MB |%n|---|---|---|%n| hacktv, bars and tone | %.2f | |%n| Bars and tone | %.1f (%.1f) | |%n",
                theirs,
                ours,
                ours / theirs);
        Path clip = VideoBench.clip(SECONDS, true);
        Path recording = Files.createTempFile("dotclock", ".cs8");
        try {
            List<String> video = Commands.with(send, "--input", clip.toString(), "-o");
            whole("H.264 with sound", Commands.with(video, "/dev/null"));
            Commands.seconds(Commands.with(video, recording.toString()));
            whole(
                    "Demodulating and decoding, with sound",
                    Commands.dotclock("decode", recording.toString(), "--rate", "16M", "-o", "-"));
        } finally {
            Files.delete(clip);
            Files.delete(recording);
        }
    }

    private static void whole(String name, List<String> command) throws IOException {
        List<Meter.Whole> runs = new ArrayList<>();
        for (int round = 0; round < Commands.rounds(); round++) {
            runs.add(Meter.whole(command));
        }
        Meter.Whole run = Meter.Whole.median(runs);
        System.out.printf(Locale.ROOT, "| %s | %.1f | %.0f |%n", name, SECONDS / run.seconds(), run.peakResidentMb());
    }
}

package io.dotclock.bench;

import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** SECAM's bars at the FL2000's rate, beside hacktv's. */
final class SecamBench {
    private static final String RATE = Long.toString(Commands.PAL_DAC_HZ);

    private SecamBench() {}

    static void run() throws IOException, InterruptedException {
        double[][] speeds = new double[2][Commands.rounds()];
        for (int round = 0; round < Commands.rounds(); round++) {
            speeds[0][round] = Meter.samplesPerSecond(
                    List.of("hacktv", "-m", "secam", "-s", RATE, "-o", "/dev/null", "test:colourbars"));
            speeds[1][round] = Meter.samplesPerSecond(Commands.dotclock(
                    "generate", "--standard", "secam", "--rate", RATE, "--pattern", "bars75", "-o", "/dev/null"));
        }
        double theirs = Commands.median(speeds[0]) / Commands.PAL_DAC_HZ;
        double ours = Commands.median(speeds[1]) / Commands.PAL_DAC_HZ;
        System.out.printf(
                Locale.ROOT,
                "%n| Times real time | hacktv | Dotclock |%n|---|---|---|%n| SECAM bars | %.2f | %.1f (%.1f) |%n",
                theirs,
                ours,
                ours / theirs);
    }
}

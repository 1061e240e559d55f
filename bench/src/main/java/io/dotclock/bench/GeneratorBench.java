package io.dotclock.bench;

import io.dotclock.chip.Blanking;
import io.dotclock.signal.Standard;
import java.io.IOException;
import java.io.InputStream;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** Samples a second beside hacktv, memory, and the time to the first sample. */
final class GeneratorBench {
    private static final int ROUNDS = 5;

    private GeneratorBench() {}

    static void run() throws IOException, InterruptedException {
        System.out.println(
                "| MS/s (times hacktv) | hacktv, bars | Bars | Card | Still text | Changing text | With borders | Only writing |");
        System.out.println("|---|---|---|---|---|---|---|---|");
        for (Standard standard : List.of(Standard.PAL, Standard.NTSC)) {
            row(standard, "4fsc", standard.fourFscHz().times(1, RoundingMode.HALF_UP));
            row(standard, "17735845", 17_735_845);
        }
        List<String> text = Commands.dotclock("generate", "--text", "PLAY {play} {clock}", "-o");
        try (Meter meter = new Meter(Commands.with(text, "/dev/null"))) {
            Thread.sleep(20_000);
            System.out.printf(
                    Locale.ROOT,
                    "%nPeak resident memory after %.0f minutes of signal: %.0f MB%n",
                    meter.bytesWritten() / 2.0 / Standard.PAL.fourFscHz().toDouble() / 60,
                    meter.peakResidentMb());
        }
        double[] seconds = new double[9];
        for (int i = 0; i < seconds.length; i++) {
            seconds[i] = secondsToFirstByte(Commands.with(text, "-"));
        }
        System.out.printf(Locale.ROOT, "First sample after: %.2f s%n", Commands.median(seconds));
    }

    private static void row(Standard standard, String rate, long rateHz) throws IOException, InterruptedException {
        String name = standard.toString().toLowerCase(Locale.ROOT);
        List<List<String>> commands = List.of(
                List.of("hacktv", "-m", name, "-s", Long.toString(rateHz), "-o", "/dev/null", "test:colourbars"),
                Commands.dotclock(
                        "generate", "--standard", name, "--rate", rate, "--pattern", "bars75", "-o", "/dev/null"),
                Commands.dotclock(
                        "generate", "--standard", name, "--rate", rate, "--pattern", "card", "-o", "/dev/null"),
                Commands.java(BusyScreen.class, standard.name(), rate, Blanking.FRAME.name(), "1000000"),
                Commands.java(BusyScreen.class, standard.name(), rate, Blanking.CHARACTER.name(), "1"),
                Commands.java(BusyScreen.class, standard.name(), rate, Blanking.FRAME.name(), "1"),
                List.of("dd", "if=/dev/zero", "of=/dev/null", "bs=128K"));
        double[][] speeds = new double[commands.size()][ROUNDS];
        // In turns, so that a noisy spell of the machine falls on all alike.
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < commands.size(); i++) {
                speeds[i][round] = Meter.samplesPerSecond(commands.get(i));
            }
        }
        double peer = Commands.median(speeds[0]);
        System.out.printf(Locale.ROOT, "| %s, %s | %.0f |", standard, rate, peer / 1e6);
        for (int i = 1; i < commands.size(); i++) {
            System.out.printf(
                    Locale.ROOT, " %.0f (%.1f) |", Commands.median(speeds[i]) / 1e6, Commands.median(speeds[i]) / peer);
        }
        System.out.println();
    }

    private static double secondsToFirstByte(List<String> command) throws IOException {
        long startNanos = System.nanoTime();
        Process process = new ProcessBuilder(command).start();
        try (InputStream samples = process.getInputStream()) {
            if (samples.read() < 0) {
                throw new IOException("no samples came from " + command);
            }
            return (System.nanoTime() - startNanos) / 1e9;
        } finally {
            process.destroyForcibly().onExit().join();
        }
    }
}

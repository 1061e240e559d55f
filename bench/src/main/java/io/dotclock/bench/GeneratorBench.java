package io.dotclock.bench;

import io.dotclock.engine.TestPattern;
import io.dotclock.signal.Standard;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Patterns, a photograph and text beside hacktv's bars; memory, and the time to the first sample. */
final class GeneratorBench {
    /** A column of the table. */
    private record Setup(Standard standard, String rate, long rateHz, boolean vectors) {
        List<String> command(List<String> work) {
            return Commands.with(
                    Commands.with(
                            List.of("env", "JAVA_OPTS=-Ddotclock.vectors=" + (vectors ? "" : "off")),
                            Stream.concat(
                                            Commands.dotclock("generate", "--standard", name(), "--rate", rate)
                                                    .stream(),
                                            work.stream())
                                    .toArray(String[]::new)),
                    "-o",
                    "/dev/null");
        }

        List<String> peer() {
            return List.of("hacktv", "-m", name(), "-s", Long.toString(rateHz), "-o", "/dev/null", "test:colourbars");
        }

        private String name() {
            return standard.toString().toLowerCase(Locale.ROOT);
        }
    }

    private static final Setup PAL =
            new Setup(Standard.PAL, Long.toString(Commands.PAL_DAC_HZ), Commands.PAL_DAC_HZ, true);

    private GeneratorBench() {}

    static void atTheDacsRate() throws IOException, InterruptedException {
        table(List.of(PAL, new Setup(Standard.NTSC, Long.toString(Commands.NTSC_DAC_HZ), Commands.NTSC_DAC_HZ, true)));
    }

    static void otherwise() throws IOException, InterruptedException {
        table(List.of(
                new Setup(Standard.PAL, PAL.rate, PAL.rateHz, false),
                new Setup(Standard.PAL, "4fsc", 17_734_475, true)));
        List<String> text = Commands.dotclock("generate", "--text", "PLAY {play} {clock}", "-o");
        try (Meter meter = new Meter(Commands.with(text, "/dev/null"))) {
            meter.awaitBytesWritten(2 * 17_734_475L * 3600);
            System.out.printf(
                    Locale.ROOT, "%nPeak resident memory after an hour of signal: %.0f MB%n", meter.peakResidentMb());
        }
        double[] seconds = new double[9];
        for (int i = 0; i < seconds.length; i++) {
            seconds[i] = secondsToFirstByte(Commands.with(text, "-"));
        }
        System.out.printf(Locale.ROOT, "First sample after: %.2f s%n", Commands.median(seconds));
    }

    /** Once each, to find the slowest. */
    static void everyPattern() throws IOException, InterruptedException {
        System.out.printf("%n| Pattern | Times hacktv |%n|---|---|%n");
        double peer = Meter.samplesPerSecond(PAL.peer());
        for (TestPattern pattern : TestPattern.values()) {
            String name = pattern.name().toLowerCase(Locale.ROOT).replace('_', '-');
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.1f |%n",
                    name,
                    Meter.samplesPerSecond(PAL.command(List.of("--pattern", name))) / peer);
        }
    }

    private static void table(List<Setup> setups) throws IOException, InterruptedException {
        Path photograph = Commands.made(".jpg", "mandelbrot=s=4000x3000:maxiter=200,noise=alls=10", "-frames:v", "1");
        try (BusyScreen changing = new BusyScreen()) {
            Map<String, List<String>> works = new LinkedHashMap<>();
            works.put("Bars", List.of("--pattern", "bars75"));
            works.put("The test card", List.of("--pattern", "card"));
            works.put("A photograph", List.of("--input", photograph.toString(), "--fit", "crop"));
            works.put("Changing text", changing.options());
            System.out.printf(
                    "%n| MS/s (times hacktv), processor ms | hacktv, bars | %s |%n|%s%n",
                    String.join(" | ", works.keySet()), "---|".repeat(works.size() + 2));
            for (Setup setup : setups) {
                row(
                        setup,
                        Stream.concat(
                                        Stream.of(setup.peer()),
                                        works.values().stream().map(setup::command))
                                .toList());
            }
        }
    }

    private static void row(Setup setup, List<List<String>> commands) throws IOException, InterruptedException {
        Meter.Pace[][] paces = new Meter.Pace[commands.size()][Commands.rounds()];
        // In turns, so that a noisy spell of the machine falls on all alike.
        for (int round = 0; round < Commands.rounds(); round++) {
            for (int i = 0; i < commands.size(); i++) {
                try (Meter meter = new Meter(commands.get(i))) {
                    paces[i][round] = meter.pace();
                    if (commands.get(i).contains("--bus")
                            && meter.bytesWritten() / 2 / setup.rateHz > BusyScreen.FIELDS / 60) {
                        throw new IllegalStateException("the text had stopped changing; make the script longer");
                    }
                }
            }
        }
        List<Meter.Pace> medians = Arrays.stream(paces)
                .map(rounds -> Arrays.stream(rounds)
                        .sorted(Comparator.comparingDouble(Meter.Pace::samples))
                        .toList()
                        .get(rounds.length / 2))
                .toList();
        System.out.printf("| %s, %s%s |", setup.standard, setup.rate, setup.vectors ? "" : ", no vector loops");
        for (Meter.Pace pace : medians) {
            System.out.printf(
                    Locale.ROOT,
                    " %.0f (%.1f), %.1f |",
                    pace.samples() / 1e6,
                    pace.samples() / medians.get(0).samples(),
                    pace.processorMsPerSecondAt((double) setup.rateHz));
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

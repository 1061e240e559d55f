package io.dotclock.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The analyser's time for a second of signal, its memory on a long one, and the speed of the faults. */
final class AnalyserBench {
    private AnalyserBench() {}

    static void run() throws IOException, InterruptedException {
        List<String> signal = Commands.dotclock("generate", "--pattern", "bars75", "--vits");
        Path file = Files.createTempFile("dotclock", ".wav");
        try {
            Commands.seconds(Commands.with(signal, "--impair", "aerial", "--duration", "1s", "-o", file.toString()));
            double[] seconds = new double[5];
            for (int i = 0; i < seconds.length; i++) {
                seconds[i] = Commands.seconds(Commands.dotclock("analyze", file.toString()));
            }
            System.out.printf(
                    Locale.ROOT, "%nAnalysing one second, as a whole process: %.1f s%n", Commands.median(seconds));
        } finally {
            Files.delete(file);
        }
        try (Meter meter = new Meter(
                List.of("bash", "-c", "exec ./dotclock analyze - < <(" + String.join(" ", signal) + " -o -)"))) {
            for (int seconds : new int[] {2, 200}) {
                meter.awaitBytesRead(2 * 17_734_475L * seconds);
                System.out.printf(
                        Locale.ROOT,
                        "Peak resident memory after analysing %d s: %.0f MB%n",
                        seconds,
                        meter.peakResidentMb());
            }
        }
        for (String faults : List.of("vhs", "aerial", "dg=5,dp=3")) {
            System.out.printf(
                    Locale.ROOT,
                    "--impair %s: %.1f times real time%n",
                    faults,
                    Meter.samplesPerSecond(Commands.with(signal, "--impair", faults, "-o", "/dev/null")) / 17_734_475);
        }
    }
}

package io.dotclock.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The decoder on one core, from a file of samples to Y4M. */
final class DecoderBench {
    private DecoderBench() {}

    static void run() throws IOException, InterruptedException {
        System.out.println("\n| Decoding on one core | Times real time | Peak resident MB |\n|---|---|---|");
        Path file = Files.createTempFile("dotclock", ".s16");
        try {
            row(file, "pal", "4fsc", 768 * 576 * 25);
            row(file, "ntsc", "4fsc", 640 * 480 * 29.97);
            row(file, "pal", "13.5M", 768 * 576 * 25);
            row(file, "ntsc", "28636364", 640 * 480 * 29.97);
        } finally {
            Files.delete(file);
        }
    }

    private static void row(Path file, String standard, String rate, double pixelsPerSecond)
            throws IOException, InterruptedException {
        new ProcessBuilder(Commands.dotclock(
                        "generate",
                        "--pattern",
                        "bars75",
                        "--text",
                        "PLAY {counter}",
                        "--standard",
                        standard,
                        "--rate",
                        rate,
                        "--duration",
                        "50s",
                        "-o",
                        file.toString()))
                .inheritIO()
                .start()
                .waitFor();
        try (Meter meter = new Meter(Commands.with(
                List.of("taskset", "-c", "0", "./dotclock"), "decode", file.toString(), "-o", "/dev/null"))) {
            // On one core the compiler needs a while; 4:2:2 has two bytes to a pixel.
            double speed = meter.bytesPerSecond(3000) / 2 / pixelsPerSecond;
            System.out.printf(
                    Locale.ROOT,
                    "| %s, %s | %.1f | %.0f |%n",
                    standard.toUpperCase(Locale.ROOT),
                    rate,
                    speed,
                    meter.peakResidentMb());
        }
    }
}

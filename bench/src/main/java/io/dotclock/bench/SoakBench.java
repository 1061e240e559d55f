package io.dotclock.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Ten minutes of changing text at 20 MS/s into a simulated FL2000, with one other core busy. Needs gcc and libosmo-fl2k. */
final class SoakBench {
    private static final String STAND_IN = "bench/target/fake-libusb.so";

    private SoakBench() {}

    static void run() throws IOException, InterruptedException {
        if (new ProcessBuilder("gcc", "-shared", "-fPIC", "-o", STAND_IN, "cli/src/test/c/fake-libusb.c")
                        .inheritIO()
                        .start()
                        .waitFor()
                != 0) {
            throw new IOException("the stand-in for libusb did not compile");
        }
        Path log = Path.of("bench/target/soak.log");
        ProcessBuilder builder = new ProcessBuilder(
                Commands.dotclock("generate", "--rate", "20M", "--duration", "10min", "--control", "-", "-o", "fl2k"));
        builder.environment()
                .putAll(Map.of("LD_PRELOAD", Path.of(STAND_IN).toAbsolutePath().toString(), "FAKE_RATE", "20000000"));
        Process busy = new ProcessBuilder("sh", "-c", "while :; do :; done").start();
        Process soak = builder.redirectError(log.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        long changes = 0;
        try (PrintWriter control = new PrintWriter(new OutputStreamWriter(soak.getOutputStream(), UTF_8), true)) {
            for (; !soak.waitFor(100, TimeUnit.MILLISECONDS); changes++) {
                control.println("text " + ("CHANGE " + changes + " {counter}\\n").repeat(7));
            }
        } finally {
            busy.destroyForcibly();
        }
        long underruns = Files.readAllLines(log).stream()
                .filter(line -> line.contains("underrun"))
                .count();
        System.out.println("\nSoak: exit code " + soak.exitValue() + ", " + changes + " changes of text, " + underruns
                + " messages of an underrun");
    }
}

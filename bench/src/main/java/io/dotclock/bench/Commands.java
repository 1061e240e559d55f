package io.dotclock.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The commands that benchmarks run, and their times. */
final class Commands {
    private Commands() {}

    static List<String> dotclock(String... args) {
        return with(List.of("./dotclock"), args);
    }

    /** A main class of this module in a JVM of its own, set up as the launcher does it. */
    static List<String> java(Class<?> main, String... args) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return with(
                List.of(
                        java,
                        "-XX:+UseSerialGC",
                        "-XX:InlineSmallCode=500",
                        "-XX:Tier4BackEdgeThreshold=1000000",
                        "-cp",
                        System.getProperty("java.class.path"),
                        main.getName()),
                args);
    }

    static List<String> with(List<String> command, String... more) {
        return Stream.concat(command.stream(), Stream.of(more)).toList();
    }

    /** Runs a command, which must succeed, and returns the time that it took. */
    static double seconds(List<String> command) throws IOException {
        long startNanos = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException("this failed: " + String.join(" ", command));
        }
        return (System.nanoTime() - startNanos) / 1e9;
    }

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}

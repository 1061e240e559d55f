package io.dotclock.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The commands that benchmarks run, and their times. */
final class Commands {
    /** The FL2000's, at which no line repeats. */
    static final long PAL_DAC_HZ = 17_735_845;

    static final long NTSC_DAC_HZ = 19_876_543;

    private Commands() {}

    /** How often each figure is measured, for its median. */
    static int rounds() {
        return Boolean.getBoolean("quick") ? 1 : 3;
    }

    static List<String> dotclock(String... args) {
        return with(List.of("./dotclock"), args);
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

    /** A file that ffmpeg makes of a filter graph. It is deleted when the benchmarks end. */
    static Path made(String suffix, String graph, String... options) throws IOException {
        Path file = Files.createTempFile("dotclock", suffix);
        file.toFile().deleteOnExit();
        seconds(with(with(List.of("ffmpeg", "-y", "-f", "lavfi", "-i", graph), options), file.toString()));
        return file;
    }

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}

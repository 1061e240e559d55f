package io.dotclock.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Watches a running process from outside, so that every program is measured in the same way. */
final class Meter implements AutoCloseable {
    /** What a process and its children do in a second, once warm. */
    record Pace(double samples, double processorSeconds) {
        double processorMsPerSecondAt(double rateHz) {
            return 1000 * processorSeconds * rateHz / samples;
        }
    }

    /** A process from start to end. The processor time includes its children's, and the memory does not. */
    record Whole(double seconds, double processorSeconds, double peakResidentMb) {
        static Whole median(List<Whole> runs) {
            return runs.stream()
                    .sorted(Comparator.comparingDouble(Whole::seconds))
                    .toList()
                    .get(runs.size() / 2);
        }
    }

    /** Past the compiling of the vector loops. */
    private static final long WARM_UP_MS = 3000;

    private final Process process;

    Meter(List<String> command) throws IOException {
        this(new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start());
    }

    Meter(Process process) {
        this.process = process;
    }

    /** The 16-bit samples written in a second, once the process has had time to warm up. */
    static double samplesPerSecond(List<String> command) throws IOException, InterruptedException {
        try (Meter meter = new Meter(command)) {
            return meter.pace().samples;
        }
    }

    static Whole whole(List<String> command) throws IOException {
        double startSeconds = secondsOfEndedChildren();
        long startNanos = System.nanoTime();
        try (Meter meter = new Meter(command)) {
            double megabytes = meter.peakResidentMbAtExit();
            return new Whole(
                    (System.nanoTime() - startNanos) / 1e9, secondsOfEndedChildren() - startSeconds, megabytes);
        }
    }

    /** Fields 16 and 17 of the status, in hundredths. */
    private static double secondsOfEndedChildren() throws IOException {
        String[] fields = Files.readString(Path.of("/proc/self/stat")).split(" ", -1);
        return (Long.parseLong(fields[15]) + Long.parseLong(fields[16])) / 100.0;
    }

    Pace pace() throws IOException, InterruptedException {
        awaitBytesWritten(1 << 20);
        Thread.sleep(WARM_UP_MS);
        long startNanos = System.nanoTime();
        double startSeconds = processorSeconds();
        double samples = bytesPerSecond(0) / Short.BYTES;
        return new Pace(samples, (processorSeconds() - startSeconds) * 1e9 / (double) (System.nanoTime() - startNanos));
    }

    private double processorSeconds() {
        return Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .mapToDouble(one ->
                        one.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1e3)
                .sum();
    }

    double bytesPerSecond(long warmUpMs) throws IOException, InterruptedException {
        Thread.sleep(warmUpMs);
        long startBytes = bytesWritten();
        long startNanos = System.nanoTime();
        Thread.sleep(1000);
        return (double) (bytesWritten() - startBytes) / ((System.nanoTime() - startNanos) / 1e9);
    }

    void awaitBytesWritten(long bytes) throws IOException {
        await("wchar:", bytes);
    }

    void awaitBytesRead(long bytes) throws IOException {
        await("rchar:", bytes);
    }

    long bytesWritten() throws IOException {
        return figure("io", "wchar:");
    }

    double peakResidentMb() throws IOException {
        return figure("status", "VmHWM:") / 1024.0;
    }

    /** Waits for the process to end, which it must do well. */
    double peakResidentMbAtExit() throws IOException {
        double megabytes = 0;
        while (process.isAlive()) {
            try {
                megabytes = peakResidentMb();
            } catch (IOException | NoSuchElementException ended) {
                break;
            }
            LockSupport.parkNanos(10_000_000);
        }
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException("a measured process failed, with exit code " + process.exitValue());
        }
        return megabytes;
    }

    private void await(String key, long bytes) throws IOException {
        while (figure("io", key) < bytes) {
            LockSupport.parkNanos(20_000_000);
        }
    }

    private long figure(String file, String key) throws IOException {
        if (!process.isAlive()) {
            throw new IOException("a measured process ended early, with exit code " + process.exitValue());
        }
        String line = Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), file)).stream()
                .filter(text -> text.startsWith(key))
                .findFirst()
                .orElseThrow();
        return Long.parseLong(line.replaceAll("\\D", ""));
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}

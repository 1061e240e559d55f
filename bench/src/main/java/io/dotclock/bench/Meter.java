package io.dotclock.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.locks.LockSupport;

/** Watches a running process from outside, so that every program is measured in the same way. */
final class Meter implements AutoCloseable {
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
            return meter.bytesPerSecond(2500) / Short.BYTES;
        }
    }

    double bytesPerSecond(long warmUpMs) throws IOException, InterruptedException {
        Thread.sleep(warmUpMs);
        long startBytes = bytesWritten();
        long startNanos = System.nanoTime();
        Thread.sleep(1500);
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

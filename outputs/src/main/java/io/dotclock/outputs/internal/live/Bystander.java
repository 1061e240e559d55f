package io.dotclock.outputs.internal.live;

import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Sink;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs a sink on its own thread beside a device, so that it can never hold the device up. A sink that falls too far
 * behind, or fails, is ended at that point with a message; it never gets a signal with a hole in it.
 */
public final class Bystander implements Sink {
    private static final int QUEUE_BYTES = 64 << 20;
    private static final long POLL_MS = 20;
    /** After the run was stopped, the times that a sink has to work off its queue and then to finish its file. */
    private static final long QUEUE_GRACE_MS = 200;

    private static final long FINISH_GRACE_MS = 1200;

    private final Sink sink;
    private final Consumer<String> remarks;
    private final BooleanSupplier stopRequested;
    private final BlockQueue waiting;
    private final Thread thread = new Thread(this::work, "bystander");
    private volatile boolean ended;
    private volatile boolean satisfied;
    private volatile @Nullable Exception failure;
    private boolean overrun;

    public Bystander(Sink sink, SignalInfo info, Consumer<String> remarks, BooleanSupplier stopRequested) {
        this.sink = sink;
        this.remarks = remarks;
        this.stopRequested = stopRequested;
        waiting = new BlockQueue(info, QUEUE_BYTES);
        thread.setDaemon(true);
    }

    @Override
    public void start() {
        thread.start();
    }

    @Override
    public boolean write(short[][] channels, int count) {
        if (satisfied) {
            return false;
        }
        if (!waiting.offer(channels, 0, count)) {
            overrun = true;
            ended = true;
            remarks.accept("a second target cannot keep up with the device, so it ends here and the device plays on");
            return false;
        }
        return true;
    }

    @Override
    public void finish() throws IOException {
        ended = true;
        try {
            while (thread.isAlive() && !stopRequested.getAsBoolean()) {
                thread.join(POLL_MS);
            }
            thread.join(QUEUE_GRACE_MS);
            // What is still queued is given up, so that the file can be finished.
            if (!waiting.isEmpty() && !satisfied) {
                remarks.accept("a second target was behind the device, so it ends a little earlier");
            }
            waiting.abandon();
            thread.join(FINISH_GRACE_MS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (failure != null || overrun) {
            throw new IOException("a second target is incomplete", failure);
        }
    }

    private void work() {
        try {
            sink.start();
            try {
                BlockQueue.Taker writer = (channels, count) -> satisfied = !sink.write(channels, count);
                while (!satisfied && !(ended && waiting.isEmpty())) {
                    waiting.serve(writer, POLL_MS * 1_000_000);
                }
            } finally {
                sink.finish();
            }
        } catch (IOException | RuntimeException e) {
            failure = e;
            satisfied = true;
            remarks.accept(String.valueOf(
                    (e instanceof UncheckedIOException unchecked ? Objects.requireNonNull(unchecked.getCause()) : e)
                            .getMessage()));
        }
    }
}

package io.dotclock.outputs.internal.live;

import io.dotclock.outputs.internal.Pump;
import io.dotclock.outputs.internal.Sink;
import io.dotclock.signal.SignalInfo;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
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

    private static final class Block {
        final short[][] channels;
        int count;

        Block(int channelCount, int size) {
            channels = new short[channelCount][size];
        }
    }

    private final Sink sink;
    private final Consumer<String> remarks;
    private final BooleanSupplier stopRequested;
    private final BlockingQueue<Block> free;
    private final BlockingQueue<Block> waiting;
    private final Thread thread = new Thread(this::work, "bystander");
    private volatile boolean ended;
    private volatile boolean satisfied;
    private volatile @Nullable Exception failure;
    private boolean overrun;

    public Bystander(Sink sink, SignalInfo info, Consumer<String> remarks, BooleanSupplier stopRequested) {
        this.sink = sink;
        this.remarks = remarks;
        this.stopRequested = stopRequested;
        int size = Pump.blockSize(info);
        int blocks = Math.min(
                2000, QUEUE_BYTES / Short.BYTES / size / info.channels().size());
        free = new ArrayBlockingQueue<>(
                blocks,
                false,
                Stream.generate(() -> new Block(info.channels().size(), size))
                        .limit(blocks)
                        .toList());
        waiting = new ArrayBlockingQueue<>(blocks);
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
        Block block = free.poll();
        if (block == null) {
            overrun = true;
            ended = true;
            remarks.accept("a second target cannot keep up with the device, so it ends here and the device plays on");
            return false;
        }
        for (int channel = 0; channel < channels.length; channel++) {
            System.arraycopy(channels[channel], 0, block.channels[channel], 0, count);
        }
        block.count = count;
        waiting.add(block);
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
            waiting.clear();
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
                while (!satisfied && !(ended && waiting.isEmpty())) {
                    Block block = waiting.poll();
                    if (block == null) {
                        LockSupport.parkNanos(POLL_MS * 1_000_000);
                    } else {
                        satisfied = !sink.write(block.channels, block.count);
                        free.add(block);
                    }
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

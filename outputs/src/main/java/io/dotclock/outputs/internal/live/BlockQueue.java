package io.dotclock.outputs.internal.live;

import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.Pump;
import java.io.IOException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Carries copies of blocks from the thread that makes them to one other, without allocating and without ever making the first wait. */
public final class BlockQueue {
    private static final int MAX_BLOCKS = 2000;

    /** Takes the samples, which it must not keep. */
    @FunctionalInterface
    public interface Taker {
        void take(short[][] channels, int count) throws IOException;
    }

    private static final class Block {
        final short[][] channels;
        int count;

        Block(int channelCount, int size) {
            channels = new short[channelCount][size];
        }
    }

    private final BlockingQueue<Block> free;
    private final BlockingQueue<Block> waiting;

    public BlockQueue(SignalInfo info, int maxBytes) {
        int size = Pump.blockSize(info);
        int channels = info.channels().size();
        int blocks = Math.min(MAX_BLOCKS, maxBytes / Short.BYTES / size / channels);
        free = new ArrayBlockingQueue<>(
                blocks,
                false,
                Stream.generate(() -> new Block(channels, size)).limit(blocks).toList());
        waiting = new ArrayBlockingQueue<>(blocks);
    }

    /** Returns false if there is no room. */
    public boolean offer(short[][] channels, int offset, int count) {
        Block block = free.poll();
        if (block == null) {
            return false;
        }
        for (int channel = 0; channel < channels.length; channel++) {
            System.arraycopy(channels[channel], offset, block.channels[channel], 0, count);
        }
        block.count = count;
        return waiting.add(block);
    }

    /** Hands on the oldest block, or rests for a moment if there is none. */
    public void serve(Taker taker, long restNanos) throws IOException {
        Block block = waiting.poll();
        if (block == null) {
            LockSupport.parkNanos(restNanos);
        } else {
            taker.take(block.channels, block.count);
            free.add(block);
        }
    }

    public boolean isEmpty() {
        return waiting.isEmpty();
    }

    /** For the end of a run: the blocks are not reused. */
    void abandon() {
        waiting.clear();
    }
}

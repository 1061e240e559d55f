package io.dotclock.outputs.internal.device;

import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Sink;
import io.dotclock.signal.internal.Notices;
import io.dotclock.signal.internal.Pump;
import io.dotclock.signal.internal.StandardParameters;
import java.io.IOException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs a sink beside a device. */
public final class AsyncSink extends SideThread<AsyncSink.Block> implements Sink {
    private static final int QUEUE_BYTES = 64 << 20;
    private static final int MAX_BLOCKS = 2000;

    static final class Block {
        final short[][] channels;
        int count;

        Block(SignalInfo info, int width) {
            channels = new short[width][Pump.blockSize(info)];
        }
    }

    private final Sink sink;
    private final Supplier<Block> maker;
    private final @Nullable Runnable onSkip;
    private final long samplesPerFrame;
    private long toSkip;

    private AsyncSink(
            Sink sink,
            SignalInfo info,
            int width,
            Notices notices,
            BooleanSupplier stopRequested,
            @Nullable Runnable onSkip) {
        super(Math.min(MAX_BLOCKS, QUEUE_BYTES / Short.BYTES / Pump.blockSize(info) / width), notices, stopRequested);
        this.sink = sink;
        this.onSkip = onSkip;
        maker = () -> new Block(info, width);
        StandardParameters spec = StandardParameters.of(info.standard());
        samplesPerFrame = Math.round(
                info.rateHz().toDouble() * spec.lines() / spec.lineRateHz().toDouble());
    }

    /** For a sink that must get every sample. */
    public static AsyncSink whole(Sink sink, SignalInfo info, Notices notices, BooleanSupplier stopRequested) {
        return new AsyncSink(sink, info, info.channels().size(), notices, stopRequested, null);
    }

    /** The same for the signal's I/Q samples. */
    public static AsyncSink wholeIq(Sink sink, SignalInfo info, Notices notices, BooleanSupplier stopRequested) {
        return new AsyncSink(sink, info, 2, notices, stopRequested, null);
    }

    /** For a receiver: if it falls behind it is spared a whole frame at a time, and so keeps its place. */
    public static AsyncSink skipping(
            Sink sink, SignalInfo info, Notices notices, BooleanSupplier stopRequested, Runnable onSkip) {
        return new AsyncSink(sink, info, info.channels().size(), notices, stopRequested, onSkip);
    }

    @Override
    public void start() {
        startThread();
    }

    @Override
    public boolean write(short[][] channels, int count) {
        int skipped = (int) Math.min(toSkip, count);
        toSkip -= skipped;
        if (skipped == count || !isOpen()) {
            return isOpen();
        }
        Block block = claim(maker);
        if (block != null) {
            block.count = count - skipped;
            for (int channel = 0; channel < channels.length; channel++) {
                System.arraycopy(channels[channel], skipped, block.channels[channel], 0, block.count);
            }
            send(block);
        } else if (onSkip != null) {
            toSkip = samplesPerFrame - (count - skipped);
            onSkip.run();
        } else {
            giveUp();
        }
        return isOpen();
    }

    @Override
    void begin() throws IOException {
        sink.start();
    }

    @Override
    boolean take(Block block) throws IOException {
        return sink.write(block.channels, block.count);
    }

    @Override
    void end() throws IOException {
        sink.finish();
    }
}

package io.dotclock.outputs.internal;

import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Moves a signal into its sinks at the pace of the slowest. */
public final class Pump {
    /** Hears how far the run has come. */
    @FunctionalInterface
    public interface Monitor {
        /** Returns false to end the run here. */
        boolean moved(long samples);
    }

    private static final int BLOCKS_PER_SECOND = 200;

    private Pump() {}

    /** Blocks are short in time too, so that a live change is never far behind. */
    public static int blockSize(SignalInfo info) {
        return (int) Math.min(Sink.BLOCK, info.rateHz().toDouble() / BLOCKS_PER_SECOND);
    }

    /**
     * Runs until the signal ends, no sink wants more, or the monitor says so. No file is touched before the first block
     * has been made, and every sink that started is finished, whatever goes wrong. Returns the samples moved.
     */
    public static long run(Signal signal, List<Sink> sinks, Monitor monitor) throws IOException {
        int size = blockSize(signal.info());
        short[][] block = new short[signal.info().channels().size()][size];
        int count = signal.read(block, size);

        List<Sink> started = new ArrayList<>();
        long moved = count;
        try {
            for (Sink sink : sinks) {
                sink.start();
                started.add(sink);
            }
            List<Sink> wanting = new ArrayList<>(sinks);
            for (; count > 0; moved += count) {
                boolean wanted = false;
                for (int i = wanting.size() - 1; i >= 0; i--) {
                    if (wanting.get(i).write(block, count)) {
                        wanted |= wanting.get(i).keepsRunAlive();
                    } else {
                        wanting.remove(i);
                    }
                }
                count = wanted && monitor.moved(moved) ? signal.read(block, size) : 0;
            }
        } catch (IOException | RuntimeException first) {
            try {
                finishAll(started);
            } catch (IOException | RuntimeException later) {
                first.addSuppressed(later);
            }
            throw first;
        }
        finishAll(started);
        return moved;
    }

    private static void finishAll(List<Sink> sinks) throws IOException {
        if (!sinks.isEmpty()) {
            try {
                sinks.get(0).finish();
            } finally {
                finishAll(sinks.subList(1, sinks.size()));
            }
        }
    }
}

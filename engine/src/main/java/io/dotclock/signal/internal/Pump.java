package io.dotclock.signal.internal;

import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Sink;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Moves a signal into its sinks at the pace of the slowest. */
public final class Pump {
    /** A sink that only watches or paces a run, which does not go on for its sake. */
    public interface Follower extends Sink {}

    /** Several sinks as one, which wants more for as long as any but a follower does. Only those that started are finished. */
    public static final class Tee implements Sink {
        private final List<Sink> wanting;
        private final List<Sink> started = new ArrayList<>();

        public Tee(List<Sink> sinks) {
            wanting = new ArrayList<>(sinks);
        }

        @Override
        public void start() throws IOException {
            try {
                for (Sink sink : wanting) {
                    sink.start();
                    started.add(sink);
                }
            } catch (IOException | RuntimeException first) {
                InTurn.after(first, List.of(this), Sink::finish);
                throw first;
            }
        }

        @Override
        public boolean write(short[][] channels, int count) throws IOException {
            boolean wanted = false;
            for (int i = wanting.size() - 1; i >= 0; i--) {
                if (wanting.get(i).write(channels, count)) {
                    wanted |= !(wanting.get(i) instanceof Follower);
                } else {
                    wanting.remove(i);
                }
            }
            return wanted;
        }

        @Override
        public void finish() throws IOException {
            InTurn.all(started, Sink::finish);
        }
    }

    /** Hears how far the run has come. */
    @FunctionalInterface
    public interface Monitor {
        /** Returns false to end the run here. */
        boolean moved(long samples);
    }

    /** The most samples of a channel in one block: few enough to stay in the processor's cache. */
    public static final int MAX_BLOCK = 1 << 16;

    private static final int BLOCKS_PER_SECOND = 200;

    private Pump() {}

    /** Blocks are short in time too, so that a live change is never far behind. */
    public static int blockSize(SignalInfo info) {
        return (int) Math.min(Pump.MAX_BLOCK, info.rateHz().toDouble() / BLOCKS_PER_SECOND);
    }

    /**
     * Runs until the signal ends, no sink wants more, or the monitor says so. No file is touched before the first block
     * has been made, and every sink that started is finished, whatever goes wrong. Returns the samples moved.
     */
    public static long run(Signal signal, List<Sink> sinks, Monitor monitor) throws IOException {
        int size = blockSize(signal.info());
        short[][] block = new short[signal.info().channels().size()][size];
        int count = signal.read(block, size);

        long moved = count;
        Sink all = new Tee(sinks);
        all.start();
        try {
            for (; count > 0; moved += count) {
                count = all.write(block, count) && monitor.moved(moved) ? signal.read(block, size) : 0;
            }
        } catch (IOException | RuntimeException first) {
            InTurn.after(first, List.of(all), Sink::finish);
            throw first;
        }
        all.finish();
        return moved;
    }
}

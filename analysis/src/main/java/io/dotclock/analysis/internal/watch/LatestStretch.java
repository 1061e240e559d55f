package io.dotclock.analysis.internal.watch;

import io.dotclock.formats.internal.Threads;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.Pump;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads a signal as fast as it comes, on a thread of its own, and keeps only the newest stretch. So a live source is never held up,
 * and whoever measures it is never behind.
 */
public final class LatestStretch implements AutoCloseable {
    /** A read on an idle pipe never returns, so the thread may have to be left behind. */
    private static final long CLOSE_MS = 300;

    private final Signal signal;
    private final int length;
    private final LongPredicate goOn;
    private final Thread reader;
    private volatile boolean closed;
    private short @Nullable [][] newest;
    private boolean ended;
    private @Nullable Throwable failure;

    /** {@code goOn} is given the samples read so far, on the reading thread. */
    public LatestStretch(Signal signal, int length, LongPredicate goOn) {
        this.signal = signal;
        this.length = length;
        this.goOn = goOn;
        reader = Threads.start("watch", this::read);
    }

    /** Waits for a stretch that has not been given before. Empty at the end of the signal. */
    public synchronized Optional<Signal> next() throws InterruptedException {
        while (newest == null && !ended) {
            wait();
        }
        short[][] stretch = newest;
        newest = null;
        if (stretch == null && failure instanceof RuntimeException e) {
            throw e;
        }
        if (stretch == null && failure instanceof Error e) {
            throw e;
        }
        return Optional.ofNullable(stretch).map(samples -> new Stored(signal.info(), samples));
    }

    @Override
    public void close() {
        closed = true;
        Threads.join(reader, CLOSE_MS);
    }

    private void read() {
        Throwable thrown = null;
        try {
            int channels = signal.info().channels().size();
            short[][] block = new short[channels][Pump.blockSize(signal.info())];
            long total = 0;
            for (boolean more = true; more; ) {
                short[][] stretch = new short[channels][length];
                int filled = 0;
                while (more && filled < length) {
                    int wanted = Math.min(block[0].length, length - filled);
                    int got = signal.read(block, wanted);
                    for (int channel = 0; channel < channels; channel++) {
                        System.arraycopy(block[channel], 0, stretch[channel], filled, got);
                    }
                    filled += got;
                    total += got;
                    more = got == wanted && !closed && goOn.test(total);
                }
                // A last scrap would only spoil the table that is there.
                if (filled == total || filled > length / 2) {
                    offer(stretch, filled);
                }
            }
        } catch (RuntimeException | Error e) {
            thrown = e;
        }
        end(thrown);
    }

    private synchronized void offer(short[][] stretch, int count) {
        newest = count == length
                ? stretch
                : Arrays.stream(stretch).map(row -> Arrays.copyOf(row, count)).toArray(short[][]::new);
        notifyAll();
    }

    private synchronized void end(@Nullable Throwable thrown) {
        failure = thrown;
        ended = true;
        notifyAll();
    }

    private static final class Stored implements Signal {
        private final SignalInfo info;
        private final short[][] samples;
        private int position;

        Stored(SignalInfo info, short[][] samples) {
            this.info = info;
            this.samples = samples;
        }

        @Override
        public SignalInfo info() {
            return info;
        }

        @Override
        public int read(short[][] channels, int count) {
            int given = Math.min(count, samples[0].length - position);
            for (int channel = 0; channel < channels.length; channel++) {
                System.arraycopy(samples[channel], position, channels[channel], 0, given);
            }
            position += given;
            return given;
        }
    }
}

package io.dotclock.playout.internal.player;

import io.dotclock.formats.internal.Threads;
import io.dotclock.formats.internal.clip.Flicks;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.Notices;
import io.dotclock.signal.internal.Pump;
import io.dotclock.signal.internal.SampleQueue;
import io.dotclock.signal.internal.lock.Acquired;
import java.io.Closeable;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A signal from a pipe, read on a thread of its own so that it cannot hold a live run up. While it stalls, another takes its place. */
public final class ReadAhead implements Signal, Acquired.Source, Closeable {
    private static final double QUEUE_SECONDS = 0.3;

    private final Signal source;
    private final String name;
    private final Signal standIn;
    private final Patience patience;
    private final StallWatch stalls;
    private final int capacity;
    private final SampleQueue queue;
    private final short[][] piece;
    private long inserted;
    private boolean ended;
    private boolean closed;
    private @Nullable RuntimeException failure;

    public ReadAhead(Signal source, String name, Signal standIn, Patience patience, Notices notices) {
        this.source = source;
        this.name = name;
        this.standIn = standIn;
        this.patience = patience;
        SignalInfo info = source.info();
        stalls = new StallWatch(notices);
        capacity = (int) (QUEUE_SECONDS * info.rateHz().toDouble());
        queue = new SampleQueue(info, capacity + Pump.blockSize(info));
        piece = new short[info.channels().size()][Pump.blockSize(info)];
        Threads.start("recording", this::readAll);
    }

    @Override
    public SignalInfo info() {
        return source.info();
    }

    @Override
    public Optional<Acquired> acquired() {
        return Acquired.of(source);
    }

    @Override
    public int read(short[][] channels, int count) {
        int done = 0;
        for (int got = 1; done < count && got > 0; done += got) {
            got = readPiece(Math.min(count - done, piece[0].length));
            for (int channel = 0; channel < piece.length; channel++) {
                System.arraycopy(piece[channel], 0, channels[channel], done, got);
            }
        }
        return done;
    }

    /** For how long the other has stood in so far. */
    public double insertedSeconds() {
        return (double) inserted / info().rateHz().toDouble();
    }

    /** The source stays open. */
    @Override
    public synchronized void close() {
        closed = true;
        notifyAll();
    }

    private int readPiece(int count) {
        synchronized (this) {
            long began = System.nanoTime();
            while (!ended && queue.size() < count && !stalls.isHolding() && patience.allowsWaitingSince(began)) {
                rest();
            }
            if (failure != null && queue.size() == 0) {
                throw failure;
            }
            if (ended || queue.size() >= (stalls.isHolding() ? capacity / 2 : count)) {
                stalls.playing(name);
                notifyAll();
                return queue.take(piece, count);
            }
        }
        inserted += count;
        stalls.held(Flicks.ofSeconds(count / info().rateHz().toDouble()), name, true);
        return standIn.read(piece, count);
    }

    private void readAll() {
        short[][] block = new short[piece.length][piece[0].length];
        RuntimeException thrown = null;
        try {
            for (boolean more = true; more; ) {
                int count = source.read(block, block[0].length);
                more = add(block, count) && count == block[0].length;
            }
        } catch (RuntimeException e) {
            thrown = e;
        }
        synchronized (this) {
            failure = thrown;
            ended = true;
            notifyAll();
        }
    }

    private synchronized boolean add(short[][] block, int count) {
        while (!closed && queue.size() > capacity) {
            rest();
        }
        if (!closed) {
            queue.add(block, count);
            notifyAll();
        }
        return !closed;
    }

    @SuppressWarnings("WaitNotInLoop") // the callers loop
    private void rest() {
        try {
            TimeUnit.NANOSECONDS.timedWait(this, Patience.STEP_NANOS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}

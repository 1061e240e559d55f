package io.dotclock.outputs.internal.view;

import io.dotclock.outputs.internal.live.BlockQueue;
import io.dotclock.receiver.internal.FieldGrabber;
import io.dotclock.receiver.internal.RawField;
import io.dotclock.receiver.internal.Receiver;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Sink;
import io.dotclock.signal.internal.StandardParameters;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Takes the signal without ever making it wait, locks to it on a thread of its own, and keeps the newest two fields for the
 * window. Whatever the window is too slow for is dropped.
 */
final class FieldFeed extends FieldGrabber implements Sink {
    private static final int QUEUE_BYTES = 24 << 20;
    private static final long REST_NANOS = 2_000_000;
    private static final long FINISH_MS = 1000;

    private final BlockQueue queue;
    private final Receiver receiver;
    private final Runnable wake;
    private final boolean holdsSignal;
    private final long samplesPerFrame;
    private final Thread thread = new Thread(this::work, "receiver");
    private final Deque<RawField> ready = new ArrayDeque<>();
    private final AtomicLong dropped = new AtomicLong();
    private final AtomicInteger steps = new AtomicInteger();
    private volatile boolean paused;
    private volatile boolean ended;
    private volatile @Nullable RuntimeException failure;
    private long toSkip;

    /** {@code holdsSignal} says whether a pause may stop the signal, or only freeze the picture. */
    FieldFeed(SignalInfo info, boolean holdsSignal, Runnable wake) {
        this.holdsSignal = holdsSignal;
        this.wake = wake;
        queue = new BlockQueue(info, QUEUE_BYTES);
        receiver = new Receiver(info, null, List.of(this));
        StandardParameters spec = StandardParameters.of(info.standard());
        samplesPerFrame = Math.round(
                info.rateHz().toDouble() * spec.lines() / spec.lineRateHz().toDouble());
        thread.setDaemon(true);
    }

    @Override
    public void start() {
        thread.start();
    }

    /** If even the lock falls behind, it is spared a whole frame at a time, and so keeps its place. */
    @Override
    public boolean write(short[][] channels, int count) {
        if (failure != null) {
            throw failure;
        }
        int skipped = (int) Math.min(toSkip, count);
        toSkip -= skipped;
        if (skipped < count && !queue.offer(channels, skipped, count - skipped)) {
            toSkip = samplesPerFrame - (count - skipped);
            dropped.addAndGet(2);
        }
        return true;
    }

    @Override
    public void finish() {
        ended = true;
        try {
            thread.join(FINISH_MS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Oldest first. Each is the caller's until {@link #recycle}. */
    List<RawField> take() {
        synchronized (ready) {
            List<RawField> fields = List.copyOf(ready);
            ready.clear();
            dropped.addAndGet(Math.max(0, fields.size() - 1));
            return fields;
        }
    }

    /** The fields that got no picture of their own. */
    long dropped() {
        return dropped.get();
    }

    boolean isPaused() {
        return paused;
    }

    void setPaused(boolean paused) {
        steps.set(0);
        this.paused = paused;
    }

    /** Pauses, or lets one more field through. */
    void step() {
        if (paused) {
            steps.incrementAndGet();
        }
        paused = true;
    }

    /** Whether the signal should wait. */
    boolean isHolding() {
        return holdsSignal && paused && !queue.isEmpty();
    }

    private void work() {
        try {
            BlockQueue.Taker lock = receiver::write;
            while (!(ended && queue.isEmpty())) {
                queue.serve(lock, REST_NANOS);
            }
            takeLastField();
        } catch (IOException e) {
            failure = new UncheckedIOException(e);
        } catch (RuntimeException e) {
            failure = e;
        }
    }

    @Override
    protected void take(RawField field) {
        while (holdsSignal && paused && steps.get() == 0 && !ended) {
            LockSupport.parkNanos(REST_NANOS);
        }
        if (paused && steps.getAndUpdate(left -> Math.max(0, left - 1)) == 0) {
            recycle(field);
            return;
        }
        synchronized (ready) {
            if (ready.size() == 2) {
                recycle(ready.remove());
                dropped.incrementAndGet();
            }
            ready.add(field);
        }
        wake.run();
    }
}

package io.dotclock.outputs.internal.view;

import io.dotclock.receiver.internal.FieldGrabber;
import io.dotclock.receiver.internal.RawField;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Keeps the newest few fields for the window, which never makes the signal wait. Whatever it is too slow for is dropped. */
final class FieldFeed extends FieldGrabber {
    private static final long REST_NANOS = 2_000_000;

    /** A window that is fewer fields behind may still catch up. */
    private static final int MAX_WAITING = 4;

    private final Runnable wake;
    private final BooleanSupplier mayHoldSignal;
    private final Deque<RawField> ready = new ArrayDeque<>();
    private final AtomicLong dropped = new AtomicLong();
    private final AtomicInteger steps = new AtomicInteger();
    private volatile boolean paused;

    /** {@code mayHoldSignal} says whether a pause may stop the signal, or only freeze the picture. */
    FieldFeed(BooleanSupplier mayHoldSignal, Runnable wake) {
        this.mayHoldSignal = mayHoldSignal;
        this.wake = wake;
    }

    @Override
    public void finish() {
        paused = false;
        takeLastField();
    }

    /**
     * The fields for the next picture, oldest first: the next in turn, or the newest two if the window is paused or too far
     * behind. Each is the caller's until {@link #recycle}.
     */
    List<RawField> next() {
        synchronized (ready) {
            if (!ready.isEmpty() && ready.size() < MAX_WAITING && !paused) {
                return List.of(ready.remove());
            }
            keepNewest(2);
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

    @Override
    protected void take(RawField field) {
        while (paused && steps.get() == 0 && mayHoldSignal.getAsBoolean()) {
            LockSupport.parkNanos(REST_NANOS);
        }
        if (paused && steps.getAndUpdate(left -> Math.max(0, left - 1)) == 0) {
            recycle(field);
            return;
        }
        synchronized (ready) {
            ready.add(field);
            keepNewest(MAX_WAITING);
        }
        wake.run();
    }

    private void keepNewest(int fields) {
        while (ready.size() > fields) {
            recycle(ready.remove());
            dropped.incrementAndGet();
        }
    }
}

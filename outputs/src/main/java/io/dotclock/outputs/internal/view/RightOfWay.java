package io.dotclock.outputs.internal.view;

import java.util.function.LongSupplier;

/** Makes the window leave the processor to a signal that is about to be late for a device or for its sound. */
final class RightOfWay {
    /** The window keeps a tenth of its time, since a signal may be late whatever the window does. */
    private static final int RESTS_PER_PICTURE = 9;

    private static final long MAX_REST_NANOS = 500_000_000;

    private final LongSupplier clockNanos;
    private volatile boolean claimed;
    private long restEndNanos;

    RightOfWay(LongSupplier clockNanos) {
        this.clockNanos = clockNanos;
        restEndNanos = clockNanos.getAsLong();
    }

    /** For the signal's thread. */
    void claim(boolean runningShort) {
        claimed = runningShort;
    }

    void drew(long busyNanos) {
        restEndNanos = clockNanos.getAsLong() + Math.min(MAX_REST_NANOS, RESTS_PER_PICTURE * busyNanos);
    }

    boolean mayDraw() {
        return !claimed || clockNanos.getAsLong() - restEndNanos >= 0;
    }
}

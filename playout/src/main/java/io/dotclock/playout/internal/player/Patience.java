package io.dotclock.playout.internal.player;

import java.util.function.BooleanSupplier;

/** How long the signal's thread may wait for a source: into a file for ever, and in real time only while no sample would be late. */
public final class Patience {
    /** Less than the system may keep any thread waiting. */
    private static final long ALWAYS_NANOS = 8_000_000;

    private static final long AT_MOST_NANOS = 1_000_000_000;

    /** Waits are made in steps as long as this. */
    static final long STEP_NANOS = 4_000_000;

    final boolean live;
    private final BooleanSupplier stopRequested;
    private BooleanSupplier timeToSpare = () -> false;

    public Patience(boolean live, BooleanSupplier stopRequested) {
        this.live = live;
        this.stopRequested = stopRequested;
    }

    /** Names what knows of the device's queue, once there is one. */
    public void ask(BooleanSupplier hasTimeToSpare) {
        timeToSpare = hasTimeToSpare;
    }

    boolean isStopped() {
        return stopRequested.getAsBoolean();
    }

    /** Whether a wait that began at a moment of {@link System#nanoTime} may go on. */
    boolean allowsWaitingSince(long nanos) {
        long waited = System.nanoTime() - nanos;
        return !isStopped()
                && (!live || waited < ALWAYS_NANOS || (waited < AT_MOST_NANOS && timeToSpare.getAsBoolean()));
    }
}

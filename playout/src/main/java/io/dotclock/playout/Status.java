package io.dotclock.playout;

import io.dotclock.outputs.internal.device.LiveSink;
import org.jspecify.annotations.Nullable;

/** How a run is doing. It is one view that keeps changing, for the thread that is given it. */
public final class Status {
    private final @Nullable LiveSink pace;
    long samples;

    Status(@Nullable LiveSink pace) {
        this.pace = pace;
    }

    /** Those made so far. */
    public long samples() {
        return samples;
    }

    /** Whether a device or the clock sets the pace. If not, the figures below stay at 0. */
    public boolean isPaced() {
        return pace != null;
    }

    /** The margin against a stall, from 0 to 1. */
    public double bufferFill() {
        return pace == null ? 0 : pace.bufferFill();
    }

    /** The times that samples came too late. */
    public long underruns() {
        return pace == null ? 0 : pace.underruns();
    }

    /** The time spent waiting for the pace, which is what the load leaves over. */
    public long idleNanos() {
        return pace == null ? 0 : pace.waitedNanos();
    }
}

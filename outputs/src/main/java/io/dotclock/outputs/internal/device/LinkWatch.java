package io.dotclock.outputs.internal.device;

import io.dotclock.platform.internal.Fl2kDevice;
import java.util.OptionalDouble;

/**
 * Tells a slow USB link from a busy machine, by the times at which an FL2000 asks for buffers. Both make it ask late. But
 * after a stall of ours the finished transfers come back in a rush, and a slow link never catches up.
 */
final class LinkWatch {
    /** The library first fills its spare buffers, and then waits for the adapter to start. */
    private static final int STARTING_CALLS = Fl2kDevice.BUFFERS_IN_LIBRARY - Fl2kDevice.BUFFERS_IN_FLIGHT + 2;
    /** Twice what a crystal may be off. */
    private static final double CLOCK_TOLERANCE = 1.002;
    /** To be this far behind, for this long, is more than scheduling explains. */
    private static final long MAX_LAG_NANOS = 50_000_000;

    private static final long PATIENCE_NANOS = 500_000_000;

    private final double periodNanos;
    private long calls;
    private long calledAtNanos;
    private boolean afterGap;
    private long onTimeAtNanos;
    private long buffersSinceOnTime;
    private boolean behind;
    private long behindSinceNanos;
    private volatile double carriedHz;

    LinkWatch(double rateHz) {
        periodNanos = 1e9 * Fl2kDevice.BUFFER_SAMPLES / rateHz;
    }

    /**
     * Notes a call for a buffer. Returns whether the whole process has just stood still for so long that the adapter ran
     * dry, which the library may not see.
     *
     * @param underflowed whether the library has had to send a transfer twice since the last call
     */
    boolean called(long nowNanos, boolean underflowed) {
        double periods = calls++ == 0 ? 1 : (double) (nowNanos - calledAtNanos) / periodNanos;
        calledAtNanos = nowNanos;
        boolean rushing = underflowed || periods < 0.5;
        boolean stalled = afterGap && rushing;
        afterGap = periods > Fl2kDevice.BUFFERS_IN_FLIGHT;

        buffersSinceOnTime++;
        double elapsedNanos = (double) (nowNanos - onTimeAtNanos);
        double lagNanos = elapsedNanos - (double) buffersSinceOnTime * periodNanos * CLOCK_TOLERANCE;
        if (calls <= STARTING_CALLS || rushing || lagNanos <= 0) {
            onTimeAtNanos = nowNanos;
            buffersSinceOnTime = 0;
            lagNanos = 0;
        }
        behindSinceNanos = behind ? behindSinceNanos : nowNanos;
        behind = lagNanos > MAX_LAG_NANOS;
        if (behind && nowNanos - behindSinceNanos >= PATIENCE_NANOS && carriedHz == 0) {
            carriedHz = 1e9 * (double) buffersSinceOnTime * Fl2kDevice.BUFFER_SAMPLES / elapsedNanos;
        }
        return stalled;
    }

    /** The samples a second that the link carried, once that has been too few. For any thread. */
    OptionalDouble shortfallHz() {
        return carriedHz == 0 ? OptionalDouble.empty() : OptionalDouble.of(carriedHz);
    }
}

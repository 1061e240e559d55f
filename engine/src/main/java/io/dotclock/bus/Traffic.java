package io.dotclock.bus;

/** Something that talks on the bus as signal time passes. It is called before each line is drawn. */
@FunctionalInterface
public interface Traffic {
    /** Nothing is waiting to be sent. */
    long QUIET = Long.MAX_VALUE;

    /** Sends all that is due by now. Returns when the next thing is due, in nanoseconds, or {@link #QUIET}. */
    long play(RasterClock now, Bus bus);
}

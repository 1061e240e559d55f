package io.dotclock.bus;

/** Signal time, as bus traffic sees it: the start of the line about to be drawn. */
public interface RasterClock {
    long nanos();

    /** Fields since the start of the signal. */
    long field();

    int halfLinesPerField();

    /** The length of so many half lines, rounded down as {@link #nanos} is. */
    long nanosOf(long halfLines);

    /** Whether a usable picture is arriving at the chip's video input. */
    boolean hasInput();
}

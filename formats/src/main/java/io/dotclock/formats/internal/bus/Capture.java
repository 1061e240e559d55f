package io.dotclock.formats.internal.bus;

import io.dotclock.bus.Pin;

/** A logic analyser's recording, read as a stream of moments. */
interface Capture extends AutoCloseable {
    /** The longest time that a capture may span: a year. */
    double MAX_NANOS = 366 * 86_400e9;

    /** Moves to the next moment at which the levels may differ. Returns false at the end. */
    boolean next();

    /** From the start of the capture; never less than before. */
    long nanos();

    /** The {@link Pin#mask} of every pin that is high. A pin that was not recorded is high. */
    int levels();

    @Override
    void close();
}

package io.dotclock.formats.internal.bus;

import io.dotclock.bus.Pin;
import java.util.List;

/** A logic analyser's or a simulator's recording, read as a stream of moments. */
interface Capture extends AutoCloseable {
    /** The longest time that a capture may span: a year. */
    double MAX_NANOS = 366 * 86_400e9;

    /** Moves to the next moment at which the levels may differ. Returns false at the end. */
    boolean next();

    /** From the start of the capture; never less than before. */
    long nanos();

    /** The {@link Pin#mask} of every pin that is high. A pin that was not recorded is high. */
    int levels();

    /** What the user should know about the way in which it has been read so far. */
    List<String> notes();

    @Override
    void close();
}

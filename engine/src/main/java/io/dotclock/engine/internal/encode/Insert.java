package io.dotclock.engine.internal.encode;

import io.dotclock.signal.internal.Line;

/** The way by which something is keyed into a finished line. */
public interface Insert {
    /** PAL and NTSC can be faded as they are. */
    Insert DIRECT = new Insert() {};

    /** The line to draw on, until {@link #close}. */
    default Line open(Line line) {
        return line;
    }

    default void close(Line line) {}
}

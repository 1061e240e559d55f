package io.dotclock.signal.internal.lock;

import io.dotclock.signal.internal.Line;

/** Follows a signal's colour from line to line, and is the colour killer. */
public interface ColourLock {
    /** Call for every line, in order. */
    void update(Line line);

    /** For this line. */
    ColourReference reference();

    /** False while the colour that it follows does not behave as that of the standard that it was made for. */
    default boolean isSteady() {
        return true;
    }
}

package io.dotclock.engine;

import io.dotclock.signal.internal.Line;
import org.jspecify.annotations.Nullable;

/** What the picture lines show on top of the runs of flat colour that every line starts as. */
interface Scene {
    /** Null for nothing. It is valid until the next call. */
    @Nullable
    Row rowFor(Line line);

    /** Whether every frame is the same. */
    default boolean isStill() {
        return true;
    }

    /** Moves on to a field of the signal, and returns false if the scene ends before it. */
    default boolean advanceTo(long field) {
        return true;
    }
}

package io.dotclock.engine.internal.encode;

import io.dotclock.signal.internal.Line;
import org.jspecify.annotations.Nullable;

/** What the picture lines show, over the runs of flat colour that every line starts as. */
public interface ActiveVideo {
    /** {@code phase} is that of the U reference at the line's first sample. */
    void paint(Line line, int phase, boolean vInverted);

    /** Stands for the picture while every frame is the same; null while it moves. */
    default @Nullable Object stillLook() {
        return this;
    }

    /** Moves on to a field of the signal, and returns false if the picture ends before it. */
    default boolean advanceTo(long field) {
        return true;
    }
}

package io.dotclock.receiver.internal.separate;

import org.jspecify.annotations.Nullable;

/** Finds the chroma in a frame, still on its subcarrier. Luma is what is left. */
public interface FrameSeparator {
    /** How many frames it looks at before a frame, and after it. */
    int REACH_FRAMES = 3;

    /** Frames by number. Those whose numbers follow each other have one unbroken subcarrier. */
    interface Frames {
        /** Null if there is no such frame. A number always stands for the same picture. */
        @Nullable
        CompositeFrame get(long number);
    }

    /** The frame must exist. Numbers rise from call to call, and may skip. */
    void separate(Frames frames, long number, float[][] intoChroma);
}

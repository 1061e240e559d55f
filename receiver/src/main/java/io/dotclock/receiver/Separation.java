package io.dotclock.receiver;

/** How a composite signal is parted into luma and chroma. */
public enum Separation {
    /**
     * As most sets do: a comb for NTSC, and a notch for PAL. A run that decodes a file into a file, with nothing in real
     * time, takes {@link #THREE_D}.
     */
    AUTO,
    /** By frequency alone: fine detail turns into colour, and is lost from the luma. */
    NOTCH,
    /**
     * By comparing each line with the nearest above whose subcarrier is inverted: sharp upright edges, but dots where the colour changes
     * downwards.
     */
    COMB,
    /**
     * By comparing each frame with those around it: a motion-adaptive comb for NTSC, and a transform for PAL. It is the
     * sharpest and the slowest, and reads three frames ahead. Where it cannot act, as on a tape, a progressive signal or
     * a tube, lines are decoded one by one as for {@link #AUTO}.
     */
    THREE_D
}

package io.dotclock.receiver;

/** How a composite signal is parted into luma and chroma. */
public enum Separation {
    /** As most sets do: a comb for NTSC, and a notch for PAL. */
    AUTO,
    /** By frequency alone: fine detail turns into colour, and is lost from the luma. */
    NOTCH,
    /**
     * By comparing each line with the nearest above whose subcarrier is inverted: sharp upright edges, but dots where the colour changes
     * downwards.
     */
    COMB
}

package io.dotclock.analysis.internal;

/** How a composite NTSC signal is parted into luma and chroma. PAL always has a notch and a delay line. */
public enum Separation {
    /** By frequency alone: fine detail turns into colour, and is lost from the luma. */
    NOTCH,
    /** By comparing each line with the one above: sharp upright edges, but dots where the colour changes downwards. */
    COMB
}

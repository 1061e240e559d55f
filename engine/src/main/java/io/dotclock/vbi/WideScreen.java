package io.dotclock.vbi;

/** What wide-screen signalling tells a set of the picture's shape. A 16:9 picture is sent anamorphic, filling the raster. */
public enum WideScreen {
    /** Whichever is nearer to the picture that is playing. A recording keeps its own signalling. */
    AUTO,
    FOUR_BY_THREE,
    SIXTEEN_BY_NINE
}

package io.dotclock.outputs.internal;

import io.dotclock.analysis.internal.PictureFormat;
import io.dotclock.dsp.Ratio;

/** The shape of a video that is being written. Its pixels are square, and if it is interlaced the top field is first. */
record Footage(int width, int height, Ratio frameRateHz, boolean interlaced) {
    static Footage of(PictureFormat format) {
        return new Footage(format.width(), format.height(), format.frameRateHz(), format.interlaced());
    }

    /** Players take anything larger than standard definition for BT.709, and Y4M cannot tell them otherwise. */
    boolean isBt709() {
        return height > 576;
    }
}

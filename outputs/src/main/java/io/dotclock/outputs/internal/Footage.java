package io.dotclock.outputs.internal;

import io.dotclock.dsp.Ratio;
import io.dotclock.picture.ColourMatrix;
import io.dotclock.receiver.internal.PictureFormat;

/** The shape of a video that is being written. Its pixels are square, and if it is interlaced the top field is first. */
record Footage(int width, int height, Ratio frameRateHz, boolean interlaced) {
    static Footage of(PictureFormat format) {
        return new Footage(format.width(), format.height(), format.frameRateHz(), format.interlaced());
    }

    /** Y4M cannot state its matrix, so it has the one that players assume. */
    boolean isBt709() {
        return ColourMatrix.usualFor(width, height).equals(ColourMatrix.BT709);
    }
}

package io.dotclock.formats.internal.y4m;

import io.dotclock.dsp.Ratio;
import io.dotclock.picture.ColourMatrix;
import io.dotclock.receiver.internal.PictureFormat;

/** The shape of a video that is being written. Its pixels are square, and if it is interlaced the top field is first. */
public record VideoFormat(int width, int height, Ratio frameRateHz, boolean interlaced) {
    public static VideoFormat of(PictureFormat format) {
        return new VideoFormat(format.width(), format.height(), format.frameRateHz(), format.interlaced());
    }

    /** Y4M cannot state its matrix, so it has the one that players assume. */
    public boolean isBt709() {
        return ColourMatrix.usualFor(width, height).equals(ColourMatrix.BT709);
    }
}

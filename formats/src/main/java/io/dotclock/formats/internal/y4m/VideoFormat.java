package io.dotclock.formats.internal.y4m;

import io.dotclock.dsp.Ratio;
import io.dotclock.picture.ColourMatrix;
import io.dotclock.receiver.internal.PictureFormat;

/** The shape of a video that is being written. Its pixels are square unless it is anamorphic, when they are 4:3. If it is interlaced the top field is first. */
public record VideoFormat(int width, int height, Ratio frameRateHz, boolean interlaced, boolean anamorphic) {
    public VideoFormat(int width, int height, Ratio frameRateHz, boolean interlaced) {
        this(width, height, frameRateHz, interlaced, false);
    }

    public static VideoFormat of(PictureFormat format, boolean anamorphic) {
        return new VideoFormat(format.width(), format.height(), format.frameRateHz(), format.interlaced(), anamorphic);
    }

    /** Y4M cannot state its matrix, so it has the one that players assume. */
    public boolean isBt709() {
        return ColourMatrix.usualFor(width, height).equals(ColourMatrix.BT709);
    }
}

package io.dotclock.receiver;

import io.dotclock.dsp.Ratio;
import io.dotclock.receiver.internal.PictureFormat;
import io.dotclock.receiver.internal.YuvFrame;
import java.util.Objects;

/** One decoded frame: 4:3, with square pixels and the top field first. It cannot be changed. */
public final class Picture {
    private final int[] rgb;
    private final PictureFormat format;
    private final long number;
    private final boolean whole;

    Picture(YuvFrame frame, long number, boolean whole) {
        rgb = frame.rgb();
        format = frame.format;
        this.number = number;
        this.whole = whole;
    }

    public int width() {
        return format.width();
    }

    public int height() {
        return format.height();
    }

    /** Eight bits each of red, green and blue, as {@code 0xRRGGBB}, counting from the top left. */
    public int rgb(int x, int y) {
        return rgb[y * width() + Objects.checkIndex(x, width())];
    }

    /** A copy of all the pixels, by row from the top. */
    public int[] rgb() {
        return rgb.clone();
    }

    /** From 0 at the first whole frame in lock. */
    public long number() {
        return number;
    }

    /** False if some of its lines had no sync. Those are black. */
    public boolean isWhole() {
        return whole;
    }

    /** Whether its even and odd rows are two fields. Each field of a progressive signal is a picture of its own. */
    public boolean isInterlaced() {
        return format.interlaced();
    }

    public Ratio frameRateHz() {
        return format.frameRateHz();
    }
}

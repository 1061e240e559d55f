package io.dotclock.picture;

import io.dotclock.signal.internal.Yuv;

/** The shares of red and blue in a digital picture's luma. */
public record ColourMatrix(double redShare, double blueShare) {
    /** Also that of PAL and NTSC. */
    public static final ColourMatrix BT601 = new ColourMatrix(Yuv.RED_SHARE, Yuv.BLUE_SHARE);

    public static final ColourMatrix BT709 = new ColourMatrix(0.2126, 0.0722);
    public static final ColourMatrix BT2020 = new ColourMatrix(0.2627, 0.0593);

    /** What players assume of video that does not say: BT.709 for anything larger than standard definition. */
    public static ColourMatrix usualFor(int width, int height) {
        return width >= 1280 || height > 576 ? BT709 : BT601;
    }
}

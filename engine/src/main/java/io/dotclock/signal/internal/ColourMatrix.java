package io.dotclock.signal.internal;

/** The shares of red and blue in a digital picture's luma. */
public record ColourMatrix(double redShare, double blueShare) {
    /** Also that of PAL and NTSC. */
    public static final ColourMatrix BT601 = new ColourMatrix(Spec.RED_SHARE, Spec.BLUE_SHARE);

    public static final ColourMatrix BT709 = new ColourMatrix(0.2126, 0.0722);
}

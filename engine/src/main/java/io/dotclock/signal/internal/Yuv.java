package io.dotclock.signal.internal;

/** A colour as PAL and NTSC send it, in shares of the span from black to white. */
public record Yuv(double y, double u, double v) {
    /** The shares of the primaries in luma. */
    public static final double RED_SHARE = 0.299;

    public static final double GREEN_SHARE = 0.587;
    public static final double BLUE_SHARE = 0.114;

    /** The weights of B−Y and R−Y in U and V. */
    public static final double U_WEIGHT = 0.492111;

    public static final double V_WEIGHT = 0.877283;

    /** From gamma-corrected components, 0 to 1. */
    static Yuv ofRgb(double red, double green, double blue) {
        double y = RED_SHARE * red + GREEN_SHARE * green + BLUE_SHARE * blue;
        return new Yuv(y, U_WEIGHT * (blue - y), V_WEIGHT * (red - y));
    }
}

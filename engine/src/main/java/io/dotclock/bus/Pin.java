package io.dotclock.bus;

/** The chip's bus pins. CS and RST are active low. */
public enum Pin {
    CS,
    SCLK,
    SIN,
    RST;

    /** Every pin high, as they idle. */
    public static final int ALL_HIGH = 0b1111;

    /** This pin's bit in a set of levels. */
    public int mask() {
        return 1 << ordinal();
    }
}

package io.dotclock.dsp.internal;

/** Rounds small floats far faster than a cast does, in two steps, of which the first vectorises. */
public final class Rounding {
    /** Adding this leaves a float's nearest integer in its low bits. */
    private static final float ROUNDER = 0x1.8p23f;

    private Rounding() {}

    /** For a value within ±2²². */
    public static float prepared(float value) {
        return value + ROUNDER;
    }

    /** The nearest integer, in two's complement of at most 22 bits. */
    public static int lowBits(float prepared, int bits) {
        return Float.floatToRawIntBits(prepared) & ((1 << bits) - 1);
    }
}

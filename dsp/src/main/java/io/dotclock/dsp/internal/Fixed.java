package io.dotclock.dsp.internal;

/** Conversions into fixed point. A suffix {@code Qn} on a name means n bits of fraction. */
public final class Fixed {
    private Fixed() {}

    /** A phase is an {@code int} with 2³² to the turn, so that it wraps as an angle does. */
    public static int phase(double turns) {
        return (int) Math.round(turns * 0x1p32);
    }

    /** An angle in turns, brought between −½ and ½. */
    public static double wrapped(double turns) {
        return turns - Math.rint(turns);
    }

    /** Scales and rounds a filter's weights. Rounding their running sum keeps the total exact. */
    public static int[] weights(double[] exact, double scale) {
        int[] weights = new int[exact.length];
        double sum = 0;
        for (int tap = 0; tap < exact.length; tap++) {
            long before = Math.round(sum);
            sum += exact[tap] * scale;
            weights[tap] = (int) (Math.round(sum) - before);
        }
        return weights;
    }

    public static int q16(double value) {
        return Math.toIntExact(Math.round(value * 0x1p16));
    }

    /** The product with a Q15 factor, rounded. It must fit 32 bits. */
    public static int timesQ15(int value, int factorQ15) {
        return (value * factorQ15 + (1 << 14)) >> 15;
    }

    public static short saturate(int value) {
        return (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, value));
    }
}

package io.dotclock.dsp.internal.kernel;

/** Arithmetic on the start of whole rows of floats, in loops simple enough for Java to vectorise. */
public final class FloatRows {
    private FloatRows() {}

    /** {@code sum += row × weight} */
    public static void add(float[] sum, float[] row, float weight, int length) {
        for (int i = 0; i < length; i++) {
            sum[i] += row[i] * weight;
        }
    }

    /** {@code into = one × oneWeight + other × otherWeight} */
    public static void mix(float[] into, float[] one, float oneWeight, float[] other, float otherWeight, int length) {
        for (int i = 0; i < length; i++) {
            into[i] = one[i] * oneWeight + other[i] * otherWeight;
        }
    }

    /** {@code into = one × other} */
    public static void multiply(float[] into, float[] one, float[] other, int length) {
        for (int i = 0; i < length; i++) {
            into[i] = one[i] * other[i];
        }
    }

    /** {@code row = row × gains + more} */
    public static void multiplyAndAdd(float[] row, float[] gains, float[] more, int length) {
        for (int i = 0; i < length; i++) {
            row[i] = row[i] * gains[i] + more[i];
        }
    }

    /** {@code into = a × b + c × d × weight} */
    public static void products(float[] into, float[] a, float[] b, float[] c, float[] d, float weight, int length) {
        for (int i = 0; i < length; i++) {
            into[i] = a[i] * b[i] + c[i] * d[i] * weight;
        }
    }
}

package io.dotclock.dsp.internal.kernel;

import java.util.Arrays;

/** Filters rows of floats, whose first and last values are taken to go on. One thread at a time may use it. */
public final class FloatFir {
    private final float[] padded;
    private final float[] first;
    private final float[] second;

    public FloatFir(int maxLength, int maxTaps) {
        padded = new float[maxLength + maxTaps];
        first = new float[maxLength];
        second = new float[maxLength];
    }

    /** There is an odd number of taps, from that of the earliest sample on. The result may replace the row. */
    public void filter(float[] row, float[] taps, float[] into, int length) {
        int reach = taps.length / 2;
        Arrays.fill(padded, 0, reach, row[0]);
        System.arraycopy(row, 0, padded, reach, length);
        Arrays.fill(padded, reach + length, 2 * reach + length, row[length - 1]);
        FilterLoops.Floats twin = FilterLoops.FLOATS.forCount(length / 4);
        if (twin != null) {
            twin.filter(padded, 0, taps, into, length);
            return;
        }
        start(into, padded, taps[0], length);
        for (int tap = 1; tap < taps.length; tap += 2) {
            System.arraycopy(padded, tap, first, 0, length);
            System.arraycopy(padded, tap + 1, second, 0, length);
            add(into, first, taps[tap], second, taps[tap + 1], length);
        }
    }

    private static void start(float[] sum, float[] row, float weight, int length) {
        for (int i = 0; i < length; i++) {
            sum[i] = row[i] * weight;
        }
    }

    private static void add(float[] sum, float[] one, float oneWeight, float[] other, float otherWeight, int length) {
        for (int i = 0; i < length; i++) {
            sum[i] = sum[i] + one[i] * oneWeight + other[i] * otherWeight;
        }
    }
}

package io.dotclock.dsp.internal;

import io.dotclock.dsp.internal.kernel.Twin;
import io.dotclock.dsp.internal.kernel.WidthLoops;

/** Arithmetic on the start of whole rows, in loops simple enough for Java to vectorise. */
public final class Rows {
    private static final int CACHE_LINE_INTS = 16;
    private static final int ARRAY_HEADER_INTS = 4;

    private Rows() {}

    /**
     * A row of this length, and a vector to spare, that with its header fills whole cache lines. Such rows tend to lie side by side and so to be
     * aligned alike, and a loop over them is then up to twice as fast.
     */
    public static int[] allocate(int length) {
        return new int[length + Twin.LANES + Math.floorMod(-ARRAY_HEADER_INTS - length, CACHE_LINE_INTS)];
    }

    /** {@code into = (row × gain + offset) >> shift} */
    public static void scale(int[] into, int[] row, int gain, int offset, int shift, int length) {
        for (int i = 0; i < length; i++) {
            into[i] = (row[i] * gain + offset) >> shift;
        }
    }

    /** {@code sum += row}, between two indices. */
    public static void add(short[] sum, short[] row, int from, int to) {
        for (int i = from; i < to; i++) {
            sum[i] += row[i];
        }
    }

    /** {@code sum += row × weight} */
    public static void add(int[] sum, int[] row, int weight, int length) {
        for (int i = 0; i < length; i++) {
            sum[i] += row[i] * weight;
        }
    }

    /** {@code sum += one × oneWeight + other × otherWeight} */
    public static void add(int[] sum, int[] one, int oneWeight, int[] other, int otherWeight, int length) {
        for (int i = 0; i < length; i++) {
            sum[i] += one[i] * oneWeight + other[i] * otherWeight;
        }
    }

    /** {@code sum = (sum + (one + other) × weight) >> shift} */
    static void addBoth(int[] sum, int[] one, int[] other, int weight, int shift, int length) {
        for (int i = 0; i < length; i++) {
            sum[i] = (sum[i] + (one[i] + other[i]) * weight) >> shift;
        }
    }

    /** Unsigned bytes, times 256. */
    public static void widen(byte[] bytes, int from, int[] into, int length) {
        WidthLoops.Bytes twin = WidthLoops.BYTES.forCount(length / 4);
        if (twin != null) {
            twin.widen(bytes, from, into, length);
            return;
        }
        for (int i = 0; i < length; i++) {
            into[i] = (bytes[from + i] & 0xFF) << 8;
        }
    }

    public static void widen(short[] samples, int[] into, int length) {
        WidthLoops.Shorts twin = WidthLoops.SHORTS.forCount(length / 2);
        if (twin != null) {
            twin.widen(samples, into, length);
            return;
        }
        for (int i = 0; i < length; i++) {
            into[i] = samples[i];
        }
    }

    /** Saturates. */
    public static void narrow(int[] row, short[] into, int from, int length) {
        WidthLoops.Narrow twin = WidthLoops.NARROW.forCount(length / 2);
        if (twin != null) {
            twin.narrow(row, into, from, length);
            return;
        }
        for (int i = 0; i < length; i++) {
            into[from + i] = Fixed.saturate(row[i]);
        }
    }

    /** Puts two 16-bit values in each {@code int}. */
    public static void pack(int[] into, int[] low, int[] high, int length) {
        for (int i = 0; i < length; i++) {
            into[i] = (low[i] & 0xFFFF) | (high[i] << 16);
        }
    }

    /** Moves both halves of each {@code int} a share of the way towards another's. */
    public static void blendPacked(int[] into, int[] row, int[] other, int shareQ12, int length) {
        for (int i = 0; i < length; i++) {
            int low = row[i] + ((((other[i] << 16 >> 16) - (row[i] << 16 >> 16)) * shareQ12) >> 12);
            int high = (row[i] >> 16) + ((((other[i] >> 16) - (row[i] >> 16)) * shareQ12) >> 12);
            into[i] = (low & 0xFFFF) | (high << 16);
        }
    }

    /** As {@link #pack}, with both values brought within limits. */
    public static void packClamped(int[] into, int[] low, int[] high, int min, int max, int length) {
        for (int i = 0; i < length; i++) {
            into[i] = (clamp(low[i], min, max) & 0xFFFF) | (clamp(high[i], min, max) << 16);
        }
    }

    /** {@code into = (one × oneGain + other × otherGain + offset) >> shift} */
    public static void mix(
            int[] into, int[] one, int oneGain, int[] other, int otherGain, int offset, int shift, int length) {
        for (int i = 0; i < length; i++) {
            into[i] = (one[i] * oneGain + other[i] * otherGain + offset) >> shift;
        }
    }

    /** By masks, since {@link Math#min} would stop the vectorising. */
    private static int clamp(int value, int min, int max) {
        int under = value - min;
        int over = max - value;
        return value + (over & (over >> 31)) - (under & (under >> 31));
    }
}

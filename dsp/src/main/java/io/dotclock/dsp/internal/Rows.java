package io.dotclock.dsp.internal;

/** Arithmetic on the start of whole rows, in loops simple enough for Java to vectorise. */
public final class Rows {
    private Rows() {}

    /** {@code row = (row × gain + offset) >> shift} */
    public static void scale(int[] row, int gain, int offset, int shift, int length) {
        for (int i = 0; i < length; i++) {
            row[i] = (row[i] * gain + offset) >> shift;
        }
    }

    /** {@code sum += row × weight} */
    public static void add(int[] sum, int[] row, int weight, int length) {
        for (int i = 0; i < length; i++) {
            sum[i] += row[i] * weight;
        }
    }

    static void addBoth(int[] sum, int[] one, int[] other, int weight, int length) {
        for (int i = 0; i < length; i++) {
            sum[i] += (one[i] + other[i]) * weight;
        }
    }

    /** Puts two 16-bit values in each {@code int}. */
    public static void pack(int[] into, int[] low, int[] high, int length) {
        for (int i = 0; i < length; i++) {
            into[i] = (low[i] & 0xFFFF) | (high[i] << 16);
        }
    }

    /** Moves both halves of each {@code int} a share of the way towards another's. */
    public static void blendPacked(int[] row, int[] other, int shareQ12) {
        for (int i = 0; i < row.length; i++) {
            int low = row[i] + ((((other[i] << 16 >> 16) - (row[i] << 16 >> 16)) * shareQ12) >> 12);
            int high = (row[i] >> 16) + ((((other[i] >> 16) - (row[i] >> 16)) * shareQ12) >> 12);
            row[i] = (low & 0xFFFF) | (high << 16);
        }
    }

    /** By masks, since {@link Math#min} would stop the vectorising. */
    public static void clamp(int[] row, int min, int max) {
        for (int i = 0; i < row.length; i++) {
            int under = row[i] - min;
            int over = max - row[i];
            row[i] += (over & (over >> 31)) - (under & (under >> 31));
        }
    }

    /** {@code into = (one × oneGain + other × otherGain) / 2^shift}, rounded. */
    public static void mix(int[] into, int[] one, int oneGain, int[] other, int otherGain, int shift, int length) {
        int half = 1 << (shift - 1);
        for (int i = 0; i < length; i++) {
            into[i] = (one[i] * oneGain + other[i] * otherGain + half) >> shift;
        }
    }
}

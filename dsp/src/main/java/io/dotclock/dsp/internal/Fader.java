package io.dotclock.dsp.internal;

/** Fades a stretch of samples towards one level, each sample by its own amount. */
public final class Fader {
    /** The amount that replaces a sample fully; 0 leaves it as it is. */
    public static final int FULL = 1 << 14;

    private static final int FULL_BITS = 14;
    private static final int HALF = FULL / 2;

    private final int[] pairs;
    private final int[] amountPairs;
    private final PairBuffer buffer;
    private int count;

    public Fader(int maxCount) {
        pairs = new int[maxCount / 2 + 2];
        amountPairs = new int[pairs.length];
        buffer = new PairBuffer(maxCount);
    }

    public void load(short[] samples, int from, int count) {
        this.count = count;
        buffer.pack(samples, from, count, pairs);
    }

    /**
     * Each of {@code amounts} is for four samples, the earliest in its low bits. Amounts run from 0 to {@link #FULL}, so
     * that nothing can overflow: a clamp here would stop the vectorising.
     */
    public void fade(long[] amounts, int level) {
        buffer.pack(amounts, count, amountPairs);
        fade(pairs, amountPairs, (count + 1) / 2, level);
    }

    private static void fade(int[] samples, int[] amounts, int length, int level) {
        for (int i = 0; i < length; i++) {
            int low = faded(samples[i] << 16 >> 16, amounts[i] << 16 >> 16, level);
            int high = faded(samples[i] >> 16, amounts[i] >> 16, level);
            samples[i] = (low & 0xFFFF) | high << 16;
        }
    }

    public void store(short[] samples, int from) {
        buffer.unpack(pairs, samples, from, count);
    }

    private static int faded(int sample, int amount, int level) {
        return sample + (((level - sample) * amount + HALF) >> FULL_BITS);
    }
}

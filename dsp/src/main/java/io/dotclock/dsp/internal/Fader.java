package io.dotclock.dsp.internal;

import io.dotclock.dsp.internal.kernel.KeyLoops;
import java.util.Arrays;

/** Fades a stretch of samples towards one level, each sample by its own amount. */
public final class Fader {
    /** The amount that replaces a sample fully; 0 leaves it as it is. */
    public static final int FULL = 1 << 14;

    private static final int FULL_BITS = 14;
    private static final int HALF = FULL / 2;

    private final int[] pairs;
    private final int[] amountPairs;
    private final PairBuffer buffer;

    public Fader(int maxCount) {
        pairs = new int[maxCount / 2 + 2];
        amountPairs = new int[pairs.length];
        buffer = new PairBuffer(maxCount);
    }

    /** An array for {@link #fade}. */
    public static long[] newAmounts(int maxCount) {
        return new long[KeyLoops.inWholeBlocks(maxCount + 1) / 4];
    }

    /**
     * Each of {@code amounts} is for four samples, the earliest in its low bits; those past the count may be cleared. Amounts run from 0 to {@link #FULL}, so
     * that nothing can overflow: a clamp here would stop the vectorising.
     */
    public void fade(short[] samples, int from, int count, long[] amounts, int level) {
        int blocks = KeyLoops.inWholeBlocks(count);
        KeyLoops.Fade twin = KeyLoops.FADE.forCount(blocks);
        if (twin != null && from + blocks <= samples.length) {
            amounts[count / 4] &= (1L << (Short.SIZE * (count % 4))) - 1;
            Arrays.fill(amounts, (count + 3) / 4, blocks / 4, 0);
            twin.fade(samples, from, amounts, level, count);
            return;
        }
        buffer.pack(samples, from, count, pairs);
        buffer.pack(amounts, count, amountPairs);
        fade(pairs, amountPairs, (count + 1) / 2, level);
        buffer.unpack(pairs, samples, from, count);
    }

    private static void fade(int[] samples, int[] amounts, int length, int level) {
        for (int i = 0; i < length; i++) {
            int low = faded(samples[i] << 16 >> 16, amounts[i] << 16 >> 16, level);
            int high = faded(samples[i] >> 16, amounts[i] >> 16, level);
            samples[i] = (low & 0xFFFF) | high << 16;
        }
    }

    private static int faded(int sample, int amount, int level) {
        return sample + (((level - sample) * amount + HALF) >> FULL_BITS);
    }
}

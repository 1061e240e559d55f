package io.dotclock.dsp.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;

/**
 * Fades a stretch of samples towards one level, each sample by its own amount.
 *
 * <p>Java 17 does not vectorise a loop that widens 16-bit samples to multiply them. It does vectorise one over {@code
 * int}s that hold two samples each, and that is eight times as fast even with the copying in and out.
 */
public final class Fader {
    /** The amount that replaces a sample fully; 0 leaves it as it is. */
    public static final int FULL = 1 << 14;

    private static final int FULL_BITS = 14;
    private static final int HALF = FULL / 2;

    private final int[] pairs;
    private final int[] amountPairs;
    private final ShortBuffer asSamples;
    private final IntBuffer asPairs;
    private final LongBuffer asFours;
    private int count;

    public Fader(int maxCount) {
        pairs = new int[maxCount / 2 + 2];
        amountPairs = new int[pairs.length];
        ByteBuffer bytes =
                ByteBuffer.allocateDirect(pairs.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        asSamples = bytes.asShortBuffer();
        asPairs = bytes.asIntBuffer();
        asFours = bytes.asLongBuffer();
    }

    public void load(short[] samples, int from, int count) {
        this.count = count;
        asSamples.put(0, samples, from, count);
        asPairs.get(0, pairs, 0, (count + 1) / 2);
    }

    /**
     * Each of {@code amounts} is for four samples, the earliest in its low bits. Amounts run from 0 to {@link #FULL}, so
     * that nothing can overflow: a clamp here would stop the vectorising.
     */
    public void fade(long[] amounts, int level) {
        asFours.put(0, amounts, 0, (count + 3) / 4);
        asPairs.get(0, amountPairs, 0, (count + 1) / 2);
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
        asPairs.put(0, pairs, 0, (count + 1) / 2);
        asSamples.get(0, samples, from, count);
    }

    private static int faded(int sample, int amount, int level) {
        return sample + (((level - sample) * amount + HALF) >> FULL_BITS);
    }
}

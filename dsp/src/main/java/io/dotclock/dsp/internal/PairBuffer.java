package io.dotclock.dsp.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;

/**
 * Copies between 16-bit samples and {@code int}s that hold two each, the earlier in the low half. Java 17 vectorises
 * arithmetic on such pairs, but no loop that widens or narrows a sample.
 */
public final class PairBuffer {
    private final ShortBuffer asSamples;
    private final IntBuffer asPairs;
    private final LongBuffer asFours;

    public PairBuffer(int maxSamples) {
        ByteBuffer bytes =
                ByteBuffer.allocateDirect((maxSamples + 3) * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        asSamples = bytes.asShortBuffer();
        asPairs = bytes.asIntBuffer();
        asFours = bytes.asLongBuffer();
    }

    void pack(short[] samples, int from, int count, int[] pairs) {
        asSamples.put(0, samples, from, count);
        asPairs.get(0, pairs, 0, (count + 1) / 2);
    }

    /** From {@code long}s that hold four samples each. */
    public void pack(long[] fours, int count, int[] pairs) {
        asFours.put(0, fours, 0, (count + 3) / 4);
        asPairs.get(0, pairs, 0, (count + 1) / 2);
    }

    public void unpack(int[] pairs, short[] samples, int from, int count) {
        asPairs.put(0, pairs, 0, (count + 1) / 2);
        asSamples.get(0, samples, from, count);
    }
}

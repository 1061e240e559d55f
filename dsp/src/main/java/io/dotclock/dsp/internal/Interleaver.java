package io.dotclock.dsp.internal;

import io.dotclock.dsp.internal.kernel.RowLoops;

/** Makes 16-bit samples of rows that hold the even ones and the odd ones apart. */
public final class Interleaver {
    private final int[] pairs;
    private final PairBuffer buffer;

    public Interleaver(int maxCount) {
        pairs = Rows.allocate(maxCount / 2 + 1);
        buffer = new PairBuffer(maxCount);
    }

    /** Each sample is brought within limits. The odd ones start at {@code oddFrom}. */
    public void store(int[] even, int[] odd, int oddFrom, int min, int max, short[] into, int from, int count) {
        RowLoops.Store twin = RowLoops.STORE.forCount(count / 2);
        if (twin != null) {
            twin.store(even, odd, oddFrom, min, max, into, from, count / 2);
            if (count % 2 == 1) {
                into[from + count - 1] = (short) Math.max(min, Math.min(max, even[count / 2]));
            }
            return;
        }
        System.arraycopy(odd, oddFrom, pairs, 0, (count + 1) / 2);
        Rows.packClamped(pairs, even, pairs, min, max, (count + 1) / 2);
        buffer.unpack(pairs, into, from, count);
    }
}

package io.dotclock.vector.internal;

import static io.dotclock.vector.internal.Lanes.COUNT;
import static io.dotclock.vector.internal.Lanes.INTS;
import static jdk.incubator.vector.VectorOperators.LSHL;

import io.dotclock.dsp.internal.kernel.RowLoops;
import jdk.incubator.vector.IntVector;

/** Makes 16-bit samples of the even and the odd values. */
final class Store implements RowLoops.Store, Drilled {
    @Override
    public void store(int[] even, int[] odd, int oddFrom, int min, int max, short[] into, int from, int pairs) {
        Bounds.checkLeast(pairs, COUNT);
        Bounds.check(even.length, 0, pairs);
        Bounds.check(odd.length, oddFrom, pairs);
        Bounds.check(into.length, from, 2 * pairs);
        for (int done = 0; done < pairs; done += COUNT) {
            int i = Math.min(done, pairs - COUNT);
            IntVector low = IntVector.fromArray(INTS, even, i).max(min).min(max);
            IntVector high =
                    IntVector.fromArray(INTS, odd, oddFrom + i).max(min).min(max);
            low.and(0xFFFF).or(high.lanewise(LSHL, 16)).reinterpretAsShorts().intoArray(into, from + 2 * i);
        }
    }

    @Override
    public void drill(Scratch scratch, int round) {
        store(scratch.ints, scratch.moreInts, round, -round, round, scratch.shorts, round, COUNT + round / 3);
    }
}

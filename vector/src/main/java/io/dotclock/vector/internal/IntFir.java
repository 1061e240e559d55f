package io.dotclock.vector.internal;

import static io.dotclock.vector.internal.Lanes.COUNT;
import static io.dotclock.vector.internal.Lanes.INTS;
import static jdk.incubator.vector.VectorOperators.ASHR;

import io.dotclock.dsp.internal.kernel.FilterLoops;
import jdk.incubator.vector.IntVector;

/** Filters two vectors at a time, which share the fetching of each tap.  */
final class IntFir implements FilterLoops.Ints, Drilled {
    @Override
    public void filter(int[] values, int from, int[] taps, int shift, int[] into, int count) {
        Bounds.checkLeast(count, 2 * COUNT);
        Bounds.check(values.length, from, count + taps.length - 1);
        Bounds.check(into.length, 0, count);
        for (int done = 0; done < count; done += 2 * COUNT) {
            int i = Math.min(done, count - 2 * COUNT);
            IntVector one = IntVector.broadcast(INTS, 1 << (shift - 1));
            IntVector other = one;
            for (int tap = 0; tap < taps.length; tap++) {
                IntVector weight = IntVector.broadcast(INTS, taps[tap]);
                one = one.add(IntVector.fromArray(INTS, values, from + i + tap).mul(weight));
                other = other.add(IntVector.fromArray(INTS, values, from + i + tap + COUNT)
                        .mul(weight));
            }
            one.lanewise(ASHR, shift).intoArray(into, i);
            other.lanewise(ASHR, shift).intoArray(into, i + COUNT);
        }
    }

    @Override
    public void drill(Scratch scratch, int round) {
        filter(scratch.ints, round, scratch.intTaps[round], 14, scratch.moreInts, 2 * COUNT + round / 3);
    }
}

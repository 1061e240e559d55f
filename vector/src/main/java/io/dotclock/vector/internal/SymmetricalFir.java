package io.dotclock.vector.internal;

import static io.dotclock.vector.internal.Lanes.COUNT;
import static io.dotclock.vector.internal.Lanes.INTS;
import static jdk.incubator.vector.VectorOperators.ASHR;

import io.dotclock.dsp.internal.kernel.FilterLoops;
import jdk.incubator.vector.IntVector;

/** Adds the two values that share a tap before it multiplies. */
final class SymmetricalFir implements FilterLoops.Symmetrical, Drilled {
    @Override
    public void filter(int[] values, int[] taps, int shift, int[] into, int count) {
        int reach = taps.length - 1;
        Bounds.checkLeast(count, COUNT);
        Bounds.checkLeast(reach, 0);
        Bounds.check(values.length, 0, count + 2 * reach);
        Bounds.check(into.length, 0, count);
        for (int done = 0; done < count; done += COUNT) {
            int i = Math.min(done, count - COUNT);
            IntVector sum =
                    IntVector.fromArray(INTS, values, i + reach).mul(taps[0]).add(1 << (shift - 1));
            for (int distance = 1; distance <= reach; distance++) {
                sum = sum.add(IntVector.fromArray(INTS, values, i + reach - distance)
                        .add(IntVector.fromArray(INTS, values, i + reach + distance))
                        .mul(taps[distance]));
            }
            sum.lanewise(ASHR, shift).intoArray(into, i);
        }
    }

    @Override
    public void drill(Scratch scratch, int round) {
        filter(scratch.ints, scratch.intTaps[round], 13, scratch.moreInts, COUNT + round / 3);
    }
}

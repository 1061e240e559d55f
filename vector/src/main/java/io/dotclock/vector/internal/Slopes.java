package io.dotclock.vector.internal;

import static io.dotclock.vector.internal.Lanes.COUNT;
import static io.dotclock.vector.internal.Lanes.INTS;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;

import io.dotclock.dsp.internal.kernel.RowLoops;
import jdk.incubator.vector.IntVector;

/** Finds each slope from four neighbours. */
final class Slopes implements RowLoops.Slopes, Drilled {
    @Override
    public void pack(int[] values, int[] into, int count) {
        Bounds.checkLeast(count, COUNT + 4);
        Bounds.check(values.length, 0, count);
        Bounds.check(into.length, 0, count);
        for (int done = 2; done < count - 2; done += COUNT) {
            int i = Math.min(done, count - 2 - COUNT);
            IntVector near = IntVector.fromArray(INTS, values, i + 1).sub(IntVector.fromArray(INTS, values, i - 1));
            IntVector far = IntVector.fromArray(INTS, values, i + 2).sub(IntVector.fromArray(INTS, values, i - 2));
            IntVector slope = near.mul(6).sub(far).add(4).lanewise(ASHR, 3);
            IntVector.fromArray(INTS, values, i)
                    .and(0xFFFF)
                    .or(slope.lanewise(LSHL, 16))
                    .intoArray(into, i);
        }
    }

    @Override
    public void drill(Scratch scratch, int round) {
        pack(scratch.ints, scratch.moreInts, COUNT + 4 + round / 3);
    }
}

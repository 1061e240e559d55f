package io.dotclock.vector.internal;

import static io.dotclock.vector.internal.Lanes.COUNT;
import static io.dotclock.vector.internal.Lanes.INTS;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;

import io.dotclock.dsp.internal.kernel.RowLoops;
import jdk.incubator.vector.IntVector;

/** Finds a prepared line's luma between two of its steps. */
final class Mix implements RowLoops.Mix, Drilled {
    @Override
    public void mix(int[] one, int[] other, int[] weightsQ14, int[] into, int count) {
        Bounds.checkLeast(count, COUNT);
        Bounds.check(one.length, 0, count);
        Bounds.check(other.length, 0, count);
        Bounds.check(into.length, 0, count);
        int w0 = weightsQ14[0];
        int w1 = weightsQ14[1];
        int w2 = weightsQ14[2];
        int w3 = weightsQ14[3];
        for (int done = 0; done < count; done += COUNT) {
            int i = Math.min(done, count - COUNT);
            IntVector first = IntVector.fromArray(INTS, one, i);
            IntVector second = IntVector.fromArray(INTS, other, i);
            IntVector a = first.lanewise(LSHL, 16).lanewise(ASHR, 16);
            IntVector b = first.lanewise(ASHR, 16);
            IntVector c = second.lanewise(LSHL, 16).lanewise(ASHR, 16);
            IntVector d = second.lanewise(ASHR, 16);
            a.mul(w0)
                    .add(b.mul(w1))
                    .add(c.mul(w2))
                    .add(d.mul(w3))
                    .add(1 << 13)
                    .lanewise(ASHR, 14)
                    .intoArray(into, i);
        }
    }

    @Override
    public void drill(Scratch scratch, int round) {
        mix(scratch.ints, scratch.ints, scratch.ints, scratch.moreInts, COUNT + round / 3);
    }
}

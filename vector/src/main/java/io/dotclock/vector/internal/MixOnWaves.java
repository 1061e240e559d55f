package io.dotclock.vector.internal;

import static io.dotclock.vector.internal.Lanes.COUNT;
import static io.dotclock.vector.internal.Lanes.INTS;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;

import io.dotclock.dsp.internal.kernel.RowLoops;
import jdk.incubator.vector.IntVector;

/** Finds a prepared line's chroma between two of its steps, and puts it on the subcarrier. */
final class MixOnWaves implements RowLoops.MixOnWaves, Drilled {
    @Override
    public void add(int[] one, int[] other, int[] weightsQ14, int[] sineQ15, int[] cosineQ15, int[] sum, int count) {
        int whole = Bounds.roundedUp(count, COUNT);
        Bounds.check(one.length, 0, whole);
        Bounds.check(other.length, 0, whole);
        Bounds.check(sineQ15.length, 0, whole);
        Bounds.check(cosineQ15.length, 0, whole);
        Bounds.check(sum.length, 0, whole);
        int w0 = weightsQ14[0];
        int w1 = weightsQ14[1];
        int w2 = weightsQ14[2];
        int w3 = weightsQ14[3];
        int w4 = weightsQ14[4];
        int w5 = weightsQ14[5];
        int w6 = weightsQ14[6];
        int w7 = weightsQ14[7];
        for (int i = 0; i < count; i += COUNT) {
            IntVector first = IntVector.fromArray(INTS, one, i);
            IntVector second = IntVector.fromArray(INTS, other, i);
            IntVector a = first.lanewise(LSHL, 16).lanewise(ASHR, 16);
            IntVector b = first.lanewise(ASHR, 16);
            IntVector c = second.lanewise(LSHL, 16).lanewise(ASHR, 16);
            IntVector d = second.lanewise(ASHR, 16);
            IntVector onSine = a.mul(w0)
                    .add(b.mul(w1))
                    .add(c.mul(w2))
                    .add(d.mul(w3))
                    .add(1 << 13)
                    .lanewise(ASHR, 14)
                    .mul(IntVector.fromArray(INTS, sineQ15, i));
            IntVector onCosine = a.mul(w4)
                    .add(b.mul(w5))
                    .add(c.mul(w6))
                    .add(d.mul(w7))
                    .add(1 << 13)
                    .lanewise(ASHR, 14)
                    .mul(IntVector.fromArray(INTS, cosineQ15, i));
            onSine.add(1 << 14)
                    .lanewise(ASHR, 15)
                    .add(onCosine.add(1 << 14).lanewise(ASHR, 15))
                    .add(IntVector.fromArray(INTS, sum, i))
                    .intoArray(sum, i);
        }
    }

    @Override
    public void drill(Scratch scratch, int round) {
        add(scratch.ints, scratch.ints, scratch.ints, scratch.ints, scratch.ints, scratch.moreInts, COUNT + round / 3);
    }
}

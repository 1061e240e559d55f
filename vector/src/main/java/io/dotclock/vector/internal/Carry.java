package io.dotclock.vector.internal;

import static io.dotclock.vector.internal.Lanes.COUNT;
import static io.dotclock.vector.internal.Lanes.INTS;
import static jdk.incubator.vector.VectorOperators.ASHR;

import io.dotclock.dsp.internal.kernel.RowLoops;
import jdk.incubator.vector.IntVector;

/** Puts an envelope on the subcarrier. */
final class Carry implements RowLoops.Carry, Drilled {
    @Override
    public void add(int[] envelope, int[] evenWaveQ15, int[] oddWaveQ15, int[] even, int[] odd, int pairs) {
        int whole = Bounds.roundedUp(pairs, COUNT);
        Bounds.check(envelope.length, 0, whole + 3);
        Bounds.check(evenWaveQ15.length, 0, whole);
        Bounds.check(oddWaveQ15.length, 0, whole);
        Bounds.check(even.length, 0, whole);
        Bounds.check(odd.length, 0, whole);
        for (int i = 0; i < pairs; i += COUNT) {
            IntVector here = IntVector.fromArray(INTS, envelope, i + 1);
            IntVector between = here.add(IntVector.fromArray(INTS, envelope, i + 2))
                    .mul(9)
                    .sub(IntVector.fromArray(INTS, envelope, i))
                    .sub(IntVector.fromArray(INTS, envelope, i + 3))
                    .add(8)
                    .lanewise(ASHR, 4);
            here.mul(IntVector.fromArray(INTS, evenWaveQ15, i))
                    .add(1 << 14)
                    .lanewise(ASHR, 15)
                    .add(IntVector.fromArray(INTS, even, i))
                    .intoArray(even, i);
            between.mul(IntVector.fromArray(INTS, oddWaveQ15, i))
                    .add(1 << 14)
                    .lanewise(ASHR, 15)
                    .add(IntVector.fromArray(INTS, odd, i))
                    .intoArray(odd, i);
        }
    }

    @Override
    public void drill(Scratch scratch, int round) {
        add(scratch.ints, scratch.ints, scratch.ints, scratch.moreInts, scratch.moreInts, COUNT + round / 3);
    }
}

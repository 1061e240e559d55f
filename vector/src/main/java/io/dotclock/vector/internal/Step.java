package io.dotclock.vector.internal;

import static io.dotclock.vector.internal.Lanes.COUNT;
import static io.dotclock.vector.internal.Lanes.SHORTS;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;

import io.dotclock.dsp.internal.kernel.KeyLoops;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;

/** Adds the correction for an edge in the level. */
final class Step implements KeyLoops.Step, Drilled {
    @Override
    public void add(short[] samples, int from, short[] shapeQ15, int shapeFrom, int height, int count) {
        int whole = Bounds.roundedUp(count, 2 * COUNT);
        Bounds.check(samples.length, from, whole);
        Bounds.check(shapeQ15.length, shapeFrom, whole);
        for (int i = 0; i < count; i += 2 * COUNT) {
            IntVector shape =
                    ShortVector.fromArray(SHORTS, shapeQ15, shapeFrom + i).reinterpretAsInts();
            IntVector even = shape.lanewise(LSHL, 16)
                    .lanewise(ASHR, 16)
                    .mul(height)
                    .add(1 << 14)
                    .lanewise(ASHR, 15);
            IntVector odd = shape.lanewise(ASHR, 16).mul(height).add(1 << 14).lanewise(ASHR, 15);
            even.and(0xFFFF)
                    .or(odd.lanewise(LSHL, 16))
                    .reinterpretAsShorts()
                    .add(ShortVector.fromArray(SHORTS, samples, from + i))
                    .intoArray(samples, from + i);
        }
    }

    @Override
    public void drill(Scratch scratch, int round) {
        add(scratch.shorts, round, scratch.shorts, 1, round, 2 * COUNT + round / 3);
    }
}

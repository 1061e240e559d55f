package io.dotclock.vector.internal;

import static io.dotclock.vector.internal.Lanes.COUNT;
import static io.dotclock.vector.internal.Lanes.INTS;
import static io.dotclock.vector.internal.Lanes.NUMBERS;
import static io.dotclock.vector.internal.Lanes.SHORTS;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import io.dotclock.dsp.internal.kernel.WidthLoops;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;

/** Each lane fetches the pair that its sample is in, and shifts that one into place. */
final class WidenShorts implements WidthLoops.Shorts, Drilled {
    @Override
    public void widen(short[] samples, int[] into, int count) {
        Bounds.checkLeast(count, 2 * COUNT);
        Bounds.check(samples.length, 0, count);
        Bounds.check(into.length, 0, count);
        IntVector numbers = IntVector.fromArray(INTS, NUMBERS, 0);
        IntVector shifts = numbers.not().and(1).lanewise(LSHL, 4);
        for (int done = 0; done < count; done += 2 * COUNT) {
            int i = Math.min(done, count - 2 * COUNT);
            IntVector pairs = ShortVector.fromArray(SHORTS, samples, i).reinterpretAsInts();
            numbers.lanewise(LSHR, 1)
                    .selectFrom(pairs)
                    .lanewise(LSHL, shifts)
                    .lanewise(ASHR, 16)
                    .intoArray(into, i);
            numbers.add(COUNT)
                    .lanewise(LSHR, 1)
                    .selectFrom(pairs)
                    .lanewise(LSHL, shifts)
                    .lanewise(ASHR, 16)
                    .intoArray(into, i + COUNT);
        }
    }

    @Override
    public void drill(Scratch scratch, int round) {
        widen(scratch.shorts, scratch.ints, 2 * COUNT + round / 3);
    }
}

package io.dotclock.vector.internal;

import static io.dotclock.vector.internal.Lanes.COUNT;
import static io.dotclock.vector.internal.Lanes.INTS;
import static io.dotclock.vector.internal.Lanes.NUMBERS;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LSHL;

import io.dotclock.dsp.internal.kernel.WidthLoops;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;

/** Takes the even and the odd values of two vectors apart, and packs them in pairs. */
final class Narrow implements WidthLoops.Narrow, Drilled {
    @Override
    public void narrow(int[] values, short[] into, int from, int count) {
        Bounds.checkLeast(count, 2 * COUNT);
        Bounds.check(values.length, 0, count);
        Bounds.check(into.length, from, count);
        IntVector places = IntVector.fromArray(INTS, NUMBERS, 0).lanewise(LSHL, 1);
        VectorMask<Integer> inSecond = places.compare(GE, COUNT);
        VectorShuffle<Integer> evens = places.and(COUNT - 1).toShuffle();
        VectorShuffle<Integer> odds = places.and(COUNT - 1).add(1).toShuffle();
        for (int done = 0; done < count; done += 2 * COUNT) {
            int i = Math.min(done, count - 2 * COUNT);
            IntVector first =
                    IntVector.fromArray(INTS, values, i).max(Short.MIN_VALUE).min(Short.MAX_VALUE);
            IntVector second = IntVector.fromArray(INTS, values, i + COUNT)
                    .max(Short.MIN_VALUE)
                    .min(Short.MAX_VALUE);
            IntVector even = first.rearrange(evens).blend(second.rearrange(evens), inSecond);
            IntVector odd = first.rearrange(odds).blend(second.rearrange(odds), inSecond);
            even.and(0xFFFF).or(odd.lanewise(LSHL, 16)).reinterpretAsShorts().intoArray(into, from + i);
        }
    }

    @Override
    public void drill(Scratch scratch, int round) {
        narrow(scratch.ints, scratch.shorts, round, 2 * COUNT + round / 3);
    }
}

package io.dotclock.vector.internal;

import static io.dotclock.vector.internal.Lanes.COUNT;
import static io.dotclock.vector.internal.Lanes.INTS;
import static io.dotclock.vector.internal.Lanes.LONGS;
import static io.dotclock.vector.internal.Lanes.SHORTS;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;

import io.dotclock.dsp.internal.kernel.KeyLoops;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;

/** Keys dots into a line. */
final class Fade implements KeyLoops.Fade, Drilled {
    @Override
    public void fade(short[] samples, int from, long[] amounts, int level, int count) {
        int whole = Bounds.roundedUp(count, 2 * COUNT);
        Bounds.check(samples.length, from, whole);
        Bounds.check(amounts.length, 0, whole / 4);
        IntVector target = IntVector.broadcast(INTS, level);
        for (int i = 0; i < count; i += 2 * COUNT) {
            IntVector pairs = ShortVector.fromArray(SHORTS, samples, from + i).reinterpretAsInts();
            IntVector amount = LongVector.fromArray(LONGS, amounts, i / 4).reinterpretAsInts();
            IntVector even = target.sub(pairs.lanewise(LSHL, 16).lanewise(ASHR, 16))
                    .mul(amount.and(0xFFFF))
                    .add(1 << 13)
                    .lanewise(ASHR, 14);
            IntVector odd = target.sub(pairs.lanewise(ASHR, 16))
                    .mul(amount.lanewise(ASHR, 16))
                    .add(1 << 13)
                    .lanewise(ASHR, 14);
            even.and(0xFFFF)
                    .or(odd.lanewise(LSHL, 16))
                    .reinterpretAsShorts()
                    .add(pairs.reinterpretAsShorts())
                    .intoArray(samples, from + i);
        }
    }

    @Override
    public void drill(Scratch scratch, int round) {
        fade(scratch.shorts, round, scratch.longs, round, 2 * COUNT + round / 3);
    }
}

package io.dotclock.vector.internal;

import static io.dotclock.vector.internal.Lanes.COUNT;
import static io.dotclock.vector.internal.Lanes.INTS;
import static io.dotclock.vector.internal.Lanes.NUMBERS;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import io.dotclock.dsp.internal.kernel.RowLoops;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;

/** Fetches its points as {@link Cubic} does. */
final class Straight implements RowLoops.Straight, Drilled {
    @Override
    public void read(int[] points, int firstQ17, int stepQ17, int[] low, int[] high, int count) {
        int span = (((stepQ17 * (COUNT - 1)) >> 17) + 1 + COUNT) & -COUNT;
        Bounds.checkLeast(count, COUNT);
        Bounds.checkLeast(stepQ17 * (COUNT - 1), 0);
        Bounds.check(points.length, 0, span + 1);
        Bounds.check(low.length, 0, count);
        Bounds.check(high.length, 0, count);
        IntVector stepsQ17 = IntVector.fromArray(INTS, NUMBERS, 0).mul(stepQ17);
        for (int done = 0; done < count; done += COUNT) {
            int i = Math.min(done, count - COUNT);
            int startQ17 = firstQ17 + i * stepQ17;
            int base = Math.min(startQ17 >>> 17, points.length - 1 - span);
            IntVector placesQ17 = stepsQ17.add(startQ17 - (base << 17));
            IntVector places = placesQ17.lanewise(LSHR, 17);
            VectorShuffle<Integer> lanes = places.and(COUNT - 1).toShuffle();
            IntVector before = IntVector.fromArray(INTS, points, base).rearrange(lanes);
            IntVector after = IntVector.fromArray(INTS, points, base + 1).rearrange(lanes);
            for (int on = COUNT; on < span; on += COUNT) {
                VectorMask<Integer> there = places.compare(GE, on);
                before = before.blend(
                        IntVector.fromArray(INTS, points, base + on).rearrange(lanes), there);
                after = after.blend(
                        IntVector.fromArray(INTS, points, base + on + 1).rearrange(lanes), there);
            }
            IntVector fractionQ12 = placesQ17.lanewise(LSHR, 5).and(0xFFF);
            IntVector lowStart = before.lanewise(LSHL, 16).lanewise(ASHR, 16);
            IntVector highStart = before.lanewise(ASHR, 16);
            lowStart.add(after.lanewise(LSHL, 16)
                            .lanewise(ASHR, 16)
                            .sub(lowStart)
                            .mul(fractionQ12)
                            .lanewise(ASHR, 12))
                    .intoArray(low, i);
            highStart
                    .add(after.lanewise(ASHR, 16)
                            .sub(highStart)
                            .mul(fractionQ12)
                            .lanewise(ASHR, 12))
                    .intoArray(high, i);
        }
    }

    @Override
    public void drill(Scratch scratch, int round) {
        read(scratch.ints, round, (round << 17) + 1000, scratch.moreInts, scratch.moreInts, COUNT + round / 3);
    }
}

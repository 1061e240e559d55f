package io.dotclock.vector.internal;

import static io.dotclock.vector.internal.Lanes.COUNT;
import static io.dotclock.vector.internal.Lanes.FLOATS;

import io.dotclock.dsp.internal.kernel.FilterLoops;
import jdk.incubator.vector.FloatVector;

/** Filters four vectors at a time, so that no sum waits for its own last addition.  */
final class FloatSum implements FilterLoops.Floats, Drilled {
    @Override
    public void filter(float[] values, int from, float[] taps, float[] into, int count) {
        Bounds.checkLeast(count, 4 * COUNT);
        Bounds.check(values.length, from, count + taps.length - 1);
        Bounds.check(into.length, 0, count);
        for (int done = 0; done < count; done += 4 * COUNT) {
            int i = Math.min(done, count - 4 * COUNT);
            // Unlike +0, −0 changes nothing that it is added to.
            FloatVector first = FloatVector.broadcast(FLOATS, -0f);
            FloatVector second = first;
            FloatVector third = first;
            FloatVector fourth = first;
            for (int tap = 0; tap < taps.length; tap++) {
                FloatVector weight = FloatVector.broadcast(FLOATS, taps[tap]);
                first = first.add(
                        FloatVector.fromArray(FLOATS, values, from + i + tap).mul(weight));
                second = second.add(FloatVector.fromArray(FLOATS, values, from + i + tap + COUNT)
                        .mul(weight));
                third = third.add(FloatVector.fromArray(FLOATS, values, from + i + tap + 2 * COUNT)
                        .mul(weight));
                fourth = fourth.add(FloatVector.fromArray(FLOATS, values, from + i + tap + 3 * COUNT)
                        .mul(weight));
            }
            first.intoArray(into, i);
            second.intoArray(into, i + COUNT);
            third.intoArray(into, i + 2 * COUNT);
            fourth.intoArray(into, i + 3 * COUNT);
        }
    }

    @Override
    public void drill(Scratch scratch, int round) {
        filter(scratch.floats, round, scratch.floatTaps[round], scratch.moreFloats, 4 * COUNT + round / 3);
    }
}

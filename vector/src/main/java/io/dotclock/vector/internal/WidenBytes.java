package io.dotclock.vector.internal;

import static io.dotclock.vector.internal.Lanes.BYTES;
import static io.dotclock.vector.internal.Lanes.COUNT;
import static io.dotclock.vector.internal.Lanes.INTS;
import static io.dotclock.vector.internal.Lanes.NUMBERS;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import io.dotclock.dsp.internal.kernel.WidthLoops;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;

/** Each lane fetches the four bytes that its own is among, and shifts that one into place. */
final class WidenBytes implements WidthLoops.Bytes, Drilled {
    @Override
    public void widen(byte[] bytes, int from, int[] into, int count) {
        Bounds.checkLeast(count, 4 * COUNT);
        Bounds.check(bytes.length, from, count);
        Bounds.check(into.length, 0, count);
        IntVector numbers = IntVector.fromArray(INTS, NUMBERS, 0);
        IntVector shifts = numbers.and(3).lanewise(LSHL, 3);
        for (int done = 0; done < count; done += 4 * COUNT) {
            int i = Math.min(done, count - 4 * COUNT);
            IntVector fours = ByteVector.fromArray(BYTES, bytes, from + i).reinterpretAsInts();
            for (int part = 0; part < 4 * COUNT; part += COUNT) {
                numbers.add(part)
                        .lanewise(LSHR, 2)
                        .selectFrom(fours)
                        .lanewise(LSHR, shifts)
                        .and(0xFF)
                        .lanewise(LSHL, 8)
                        .intoArray(into, i + part);
            }
        }
    }

    @Override
    public void drill(Scratch scratch, int round) {
        widen(scratch.bytes, round, scratch.ints, 4 * COUNT + round / 3);
    }
}

package io.dotclock.formats.internal.tbc;

import io.dotclock.signal.internal.lock.Origin;
import java.util.Arrays;
import java.util.stream.LongStream;

/** The fields of a file as a signal has them: by turns, with a gap wherever one is missing. */
final class FieldOrder {
    private final TbcFields fields;
    private final long stored;

    /** The places in the signal of the missing ones. */
    private final long[] gaps;

    FieldOrder(TbcFields fields, long stored) {
        this.fields = fields;
        this.stored = stored;
        gaps = LongStream.range(1, Math.min(stored, fields.count()))
                .filter(field -> fields.isFirst(field) == fields.isFirst(field - 1))
                .toArray();
        Arrays.setAll(gaps, i -> gaps[i] + i);
    }

    long count() {
        return stored + gaps.length;
    }

    int missing() {
        return gaps.length;
    }

    boolean isFirst(long place) {
        return fields.isFirst(0) == (place % 2 == 0);
    }

    /** The field of the file at a place in the signal; −1 if it is missing, or only padding. */
    long fieldAt(long place) {
        int found = Arrays.binarySearch(gaps, place);
        return found >= 0 || fields.isPad(place + found + 1) ? -1 : place + found + 1;
    }

    Origin.FieldFaults faultsAt(long place) {
        long field = fieldAt(place);
        return new Origin.FieldFaults(field < 0, field < 0 ? new int[0] : fields.dropoutsOf(field));
    }
}

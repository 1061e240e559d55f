package io.dotclock.formats.internal.tbc;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** What a {@code .tbc} file's metadata says of each field. */
final class TbcFields {
    /** Some hours of a very poor tape. Those after it stay in the picture. */
    private static final int MAX_DROPOUTS = 10_000_000;

    private final BitSet firsts = new BitSet();
    private final BitSet pads = new BitSet();

    /** In order: the field, the row, the first sample and the end, in 28 bits and three times 12. */
    private long[] dropouts = new long[0];

    private int dropoutCount;
    private long listedDropouts;
    private boolean sorted;
    private int count;

    void add(boolean first, boolean pad) {
        firsts.set(count, first);
        pads.set(count++, pad);
    }

    /** The row counts from 1. What lies outside any field is passed over. */
    void addDropout(long field, int row, int from, int to) {
        if (field < 0 || field >= 1 << 27 || row < 1 || row > 0xFFF || to <= Math.max(0, from) || from > 0xFFF) {
            return;
        }
        if (++listedDropouts <= MAX_DROPOUTS) {
            dropouts = dropoutCount < dropouts.length ? dropouts : Arrays.copyOf(dropouts, 64 + dropoutCount * 3 / 2);
            dropouts[dropoutCount++] =
                    field << 36 | (long) row << 24 | (long) Math.max(0, from) << 12 | Math.min(0xFFF, to);
        }
    }

    int count() {
        return count;
    }

    long listedDropouts() {
        return listedDropouts;
    }

    boolean keepsAllDropouts() {
        return listedDropouts == dropoutCount;
    }

    /** Past the end of the list, and in a list that marks no first field, the fields take turns. */
    boolean isFirst(long field) {
        if (firsts.isEmpty()) {
            return field % 2 == 0;
        }
        int listed = (int) Math.min(field, count - 1);
        return firsts.get(listed) == ((field - listed) % 2 == 0);
    }

    boolean isPad(long field) {
        return field < count && pads.get((int) field);
    }

    /** As {@link Origin.FieldFaults} has them. */
    int[] dropoutsOf(long field) {
        if (!sorted) {
            Arrays.sort(dropouts, 0, dropoutCount);
            sorted = true;
        }
        int from = -1 - Arrays.binarySearch(dropouts, 0, dropoutCount, field << 36);
        int to = -1 - Arrays.binarySearch(dropouts, 0, dropoutCount, (field + 1) << 36);
        return IntStream.range(0, 3 * (to - from))
                .map(i -> (int) (dropouts[from + i / 3] >> (24 - 12 * (i % 3))) & 0xFFF)
                .toArray();
    }
}

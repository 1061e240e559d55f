package io.dotclock.engine.internal.osd;

import java.util.Arrays;

/** One bit for each slot of a line. A slot is a step of the dot grid, counted from the trailing edge of line sync. */
final class DotRow {
    /** Room for the slots left of 0 that a border or an edge reaches. */
    private static final int MARGIN = 64;

    private final long[] words = new long[32];

    /** No word from this one on has a bit set. */
    private int used;

    void clear() {
        Arrays.fill(words, 0, used, 0);
        used = 0;
    }

    /** Sets the bits of a row of cells, whose masks may overlap their neighbours'. */
    void or(int firstSlot, int cellSlots, long[] masksByCode, int[] codes) {
        int at = firstSlot + MARGIN;
        int word = at >> 6;
        // Gathered outside the array, so that a cell need not wait for the last one's store.
        long low = 0;
        long high = 0;
        for (int code : codes) {
            if (at >> 6 != word) {
                words[word++] |= low;
                low = high;
                high = 0;
            }
            long bits = masksByCode[code];
            low |= bits << at;
            high |= (bits >>> 1) >>> ~at;
            at += cellSlots;
        }
        words[word] |= low;
        words[word + 1] |= high;
        used = Math.max(used, word + 2);
    }

    /** The 64 slots from one, with that one in bit 0. */
    long from(int slot) {
        int at = slot + MARGIN;
        return (words[at >> 6] >>> at) | ((words[(at >> 6) + 1] << 1) << ~at);
    }

    /** Clears every slot outside {@code [first, end)}. */
    void cut(int first, int end) {
        if (first() >= first && end() <= end) {
            return;
        }
        int from = first + MARGIN;
        int to = end + MARGIN;
        Arrays.fill(words, 0, from >> 6, 0);
        words[from >> 6] &= -1L << from;
        words[to >> 6] &= ~(-1L << to);
        Arrays.fill(words, (to >> 6) + 1, words.length, 0);
    }

    /** The first slot that is set; not less than {@link #end} if there is none. */
    int first() {
        int word = 0;
        while (word < used && words[word] == 0) {
            word++;
        }
        return 64 * word + Long.numberOfTrailingZeros(words[word]) - MARGIN;
    }

    /** The slot after the last that is set. */
    int end() {
        int word = used;
        while (word > 0 && words[word] == 0) {
            word--;
        }
        return 64 * word + 64 - Long.numberOfLeadingZeros(words[word]) - MARGIN;
    }
}

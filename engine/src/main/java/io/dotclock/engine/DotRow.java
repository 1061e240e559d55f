package io.dotclock.engine;

import java.util.Arrays;

/** One bit for each slot of a line. A slot is a step of the dot grid, counted from the trailing edge of line sync. */
final class DotRow {
    /** Room for the slots left of 0 that a border or an edge reaches. */
    private static final int MARGIN = 64;

    private final long[] words = new long[32];

    void clear() {
        Arrays.fill(words, 0);
    }

    void or(int slot, long bits) {
        int at = slot + MARGIN;
        words[at >> 6] |= bits << at;
        words[(at >> 6) + 1] |= (bits >>> 1) >>> ~at;
    }

    /** The 64 slots from one, with that one in bit 0. */
    long from(int slot) {
        int at = slot + MARGIN;
        return (words[at >> 6] >>> at) | ((words[(at >> 6) + 1] << 1) << ~at);
    }

    /** Clears every slot outside {@code [first, end)}. */
    void cut(int first, int end) {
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
        while (word < words.length - 1 && words[word] == 0) {
            word++;
        }
        return 64 * word + Long.numberOfTrailingZeros(words[word]) - MARGIN;
    }

    /** The slot after the last that is set. */
    int end() {
        int word = words.length - 1;
        while (word > 0 && words[word] == 0) {
            word--;
        }
        return 64 * word + 64 - Long.numberOfLeadingZeros(words[word]) - MARGIN;
    }
}

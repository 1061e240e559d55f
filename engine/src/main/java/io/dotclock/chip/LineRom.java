package io.dotclock.chip;

import io.dotclock.signal.BadInputException;
import java.util.Arrays;

/**
 * The mask that lays out the rows of a 16-bit chip. A row shows the 24 words from its line address. A word with
 * {@link #RAM_CELL} set takes the next cell of the display RAM; any other is a glyph code. It cannot be changed.
 */
public final class LineRom {
    public static final int WORDS = 1536;
    public static final int RAM_CELL = 0x80;
    /** The highest code of any of the chips, and so a transparent space. */
    public static final int BLANK = 0x7F;

    private final byte[] words;

    private LineRom(byte[] words) {
        this.words = words;
    }

    /** These words from address 0, and {@link #BLANK} after them. */
    public static LineRom of(byte[] words) {
        if (words.length > WORDS) {
            throw new BadInputException("a line ROM holds " + WORDS + " words, not " + words.length);
        }
        byte[] all = Arrays.copyOf(words, WORDS);
        Arrays.fill(all, words.length, WORDS, (byte) BLANK);
        return new LineRom(all);
    }

    /** 24 RAM cells at address 000, and transparent cells from 018 on. */
    public static LineRom builtIn() {
        byte[] row = new byte[ChipModel.COLUMNS];
        Arrays.fill(row, (byte) RAM_CELL);
        return of(row);
    }

    public int word(int address) {
        return words[address] & 0xFF;
    }

    public byte[] toBytes() {
        return words.clone();
    }
}

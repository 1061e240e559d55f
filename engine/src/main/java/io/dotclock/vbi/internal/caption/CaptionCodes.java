package io.dotclock.vbi.internal.caption;

import io.dotclock.vbi.internal.teletext.Hamming;
import io.dotclock.vbi.internal.text.Colour;
import java.util.List;

/** Pairs of bytes for the first channel, with the first byte higher and without parity. */
public final class CaptionCodes {
    static final int ROWS = 15;
    static final int COLUMNS = 32;

    /** With parity: nothing to say. */
    public static final int IDLE = 0x8080;

    static final int POP_ON = 0x1420;
    static final int BACKSPACE = 0x1421;
    static final int DELETE_TO_END = 0x1424;
    static final int ROLL_UP_2 = 0x1425;
    static final int ROLL_UP_3 = 0x1426;
    static final int ROLL_UP_4 = 0x1427;
    static final int PAINT_ON = 0x1429;
    static final int TEXT_RESTART = 0x142A;
    static final int TEXT_RESUME = 0x142B;
    static final int ERASE_SHOWN = 0x142C;
    static final int NEW_ROW = 0x142D;
    static final int ERASE_HIDDEN = 0x142E;
    static final int SWAP = 0x142F;

    /** Plus a style; it takes up a cell. */
    static final int MID_ROW = 0x1120;

    /** Plus one to three columns. */
    static final int TAB = 0x1720;

    /** In a position code, in place of a style: plus half of a column that is a multiple of four. */
    static final int INDENT = 0x10;

    static final int ITALICS = 0x0E;

    /** The position codes, from the top row. */
    static final List<Integer> ROW_CODES = List.of(
            0x1140, 0x1160, 0x1240, 0x1260, 0x1540, 0x1560, 0x1640, 0x1660, 0x1740, 0x1760, 0x1040, 0x1340, 0x1360,
            0x1440, 0x1460);

    /** By half of the style. */
    static final List<Colour> COLOURS =
            List.of(Colour.WHITE, Colour.GREEN, Colour.BLUE, Colour.CYAN, Colour.RED, Colour.YELLOW, Colour.MAGENTA);

    private static final String REPLACED = "*\\^_`{|}~\u007F";
    private static final String REPLACEMENTS = "áéíóúç÷Ññ█";

    /** From 11 30. */
    private static final String SPECIAL = "®°½¿™¢£♪à èâêîôû";

    /** From 12 20 and from 13 20. Each takes the place of the character before it. */
    private static final String EXTENDED = "ÁÉÓÚÜü‘¡*'—©℠•“”ÀÂÇÈÊËëÎÏïÔÙùÛ«»ÃãÍÌìÒòÕõ{}\\^_|~ÄäÖöß¥¤│ÅåØø┌┐└┘";

    private CaptionCodes() {}

    public static boolean has(int character) {
        return codeOf(character) >= 0;
    }

    /** One byte for a basic character, and a pair for another; −1 if there is none. */
    static int codeOf(int character) {
        int extended = EXTENDED.indexOf(character);
        return character >= ' ' && character < 0x7F && REPLACED.indexOf(character) < 0
                ? character
                : REPLACEMENTS.indexOf(character) >= 0
                        ? REPLACED.charAt(REPLACEMENTS.indexOf(character))
                        : SPECIAL.indexOf(character) >= 0
                                ? 0x1130 + SPECIAL.indexOf(character)
                                : extended >= 0 ? 0x1220 + 0x100 * (extended / 32) + extended % 32 : -1;
    }

    /** The other way round. */
    static int characterOf(int code) {
        return code < 0x80
                ? REPLACED.indexOf(code) < 0 ? code : REPLACEMENTS.charAt(REPLACED.indexOf(code))
                : code >> 4 == 0x113
                        ? SPECIAL.charAt(code & 15)
                        : isExtended(code) ? EXTENDED.charAt((code >> 8 & 1) * 32 + (code & 31)) : -1;
    }

    static boolean isExtended(int code) {
        return (code & 0xFEE0) == 0x1220;
    }

    /** Whether a pair, with or without its parity, is one of those that are sent twice. */
    static boolean isCommand(int pair) {
        return (pair & 0x7000) == 0x1000;
    }

    /** Whether a pair, with or without its parity, makes a caption appear or go. */
    public static boolean changesScreen(int pair) {
        return (pair & 0x7F7F) == SWAP || (pair & 0x7F7F) == ERASE_SHOWN || (pair & 0x7F7F) == NEW_ROW;
    }

    static int withParity(int pair) {
        return (Hamming.withParity(pair >> 8) & 0xFF) << 8 | (Hamming.withParity(pair) & 0xFF);
    }
}

package io.dotclock.vbi.internal.teletext;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The 42 bytes of a line after its framing code, as a {@code .t42} file has them. Pages run from 100 to 8FF hex. */
public final class Packets {
    public static final int BYTES = 42;
    public static final int COLUMNS = 40;

    /** Where a header's own 32 characters start. */
    static final int HEADER_TEXT = 10;

    /** A header with this for its tens and units only ends the page before it. */
    public static final int FILLER = 0xFF;

    /** Control bit n of a header is bit n of its {@code control}. */
    static final int ERASE = 1 << 4;

    static final int NEWSFLASH = 1 << 5;
    public static final int SUBTITLE = 1 << 6;
    static final int HIDE_HEADER = 1 << 7;
    static final int UPDATE = 1 << 8;
    static final int OUT_OF_SEQUENCE = 1 << 9;
    static final int HIDE_ROWS = 1 << 10;
    static final int SERIAL = 1 << 11;
    public static final int SUBSET_SHIFT = 12;

    /** A decoder may need 20 ms to erase its memory. */
    static final int ERASE_GAP_LINES = 313;

    public static final int ANY_SUBCODE = 0x3F7F;

    /** What a header says. */
    public record Header(int page, int subcode, int control) {}

    private Packets() {}

    /** With its address, and nothing else. */
    static byte[] of(int magazine, int row) {
        byte[] packet = new byte[BYTES];
        putAddress(packet, magazine, row);
        return packet;
    }

    static void putAddress(byte[] packet, int magazine, int row) {
        packet[0] = Hamming.encodeNibble((magazine & 7) | row << 3);
        packet[1] = Hamming.encodeNibble(row >> 1);
    }

    /** −1 if the address is damaged. */
    public static int row(byte[] packet) {
        int low = Hamming.decodeNibble(packet[0]);
        int high = Hamming.decodeNibble(packet[1]);
        return (low | high) < 0 ? -1 : low >> 3 | high << 1;
    }

    /** From 1 to 8. */
    public static int magazine(byte[] packet) {
        return (Hamming.decodeNibble(packet[0]) - 1 & 7) + 1;
    }

    /** All but the text. */
    static void putHeader(byte[] packet, int page, int subcode, int control) {
        putAddress(packet, page >> 8, 0);
        putLink(packet, 2, page, subcode, control >> 4);
        packet[8] = Hamming.encodeNibble(control >> 7);
        packet[9] = Hamming.encodeNibble(control >> 11);
    }

    /** Six bytes, with three more bits in the gaps of the subcode. */
    static void putLink(byte[] packet, int at, int page, int subcode, int bits) {
        int nibbles = (page & 0xFF) | (subcode & ANY_SUBCODE) << 8 | (bits & 1) << 15 | (bits & 6) << 21;
        for (int i = 0; i < 6; i++) {
            packet[at + i] = Hamming.encodeNibble(nibbles >> (4 * i));
        }
    }

    /** For row 0. Null if it is damaged. */
    public static @Nullable Header header(byte[] packet) {
        int nibbles = 0;
        for (int i = 0; i < 8; i++) {
            int nibble = Hamming.decodeNibble(packet[2 + i]);
            if (nibble < 0) {
                return null;
            }
            nibbles |= nibble << (4 * i);
        }
        return new Header(
                magazine(packet) << 8 | (nibbles & 0xFF),
                nibbles >> 8 & ANY_SUBCODE,
                (nibbles >> 15 & 1) << 4 | (nibbles >>> 22) << 5);
    }

    public static String nameOf(int page) {
        return Integer.toHexString(page).toUpperCase(Locale.ROOT);
    }
}

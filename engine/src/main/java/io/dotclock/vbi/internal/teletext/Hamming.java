package io.dotclock.vbi.internal.teletext;

import java.util.HexFormat;
import java.util.stream.IntStream;

/** Teletext's three codes. Decoding corrects one wrong bit where the code can, and gives −1 for what is beyond it. */
public final class Hamming {
    private static final byte[] NIBBLES = HexFormat.of().parseHex("1502495E6473382FD0C78C9BA1B6FDEA");
    private static final int[] NEAREST = IntStream.range(0, 256)
            .map(code -> IntStream.range(0, 16)
                    .filter(value -> Integer.bitCount(code ^ (NIBBLES[value] & 0xFF)) < 2)
                    .findAny()
                    .orElse(-1))
            .toArray();

    private Hamming() {}

    /** Seven bits with odd parity, as captions also have. */
    public static byte withParity(int character) {
        return (byte) ((character & 0x7F) | ~Integer.bitCount(character & 0x7F) << 7);
    }

    public static int withoutParity(int code) {
        return Integer.bitCount(code & 0xFF) % 2 == 1 ? code & 0x7F : -1;
    }

    /** Of the low four bits. */
    public static byte encodeNibble(int value) {
        return NIBBLES[value & 15];
    }

    public static int decodeNibble(byte code) {
        return NEAREST[code & 0xFF];
    }

    /** 18 bits in three bytes. Counted from 1, the check bits have the places that are powers of two, and the last. */
    static void encodeTriplet(int value, byte[] into, int at) {
        int code = (value & 1) << 2 | (value >> 1 & 7) << 4 | (value >> 4 & 0x7F) << 8 | (value >> 11 & 0x7F) << 16;
        int wrong = syndrome(code);
        for (int place = 1; place <= 16; place *= 2) {
            code |= (wrong & place) == 0 ? 0 : 1 << (place - 1);
        }
        code |= (~Integer.bitCount(code) & 1) << 23;
        for (int i = 0; i < 3; i++) {
            into[at + i] = (byte) (code >> (8 * i));
        }
    }

    static int decodeTriplet(byte[] from, int at) {
        int code = (from[at] & 0xFF) | (from[at + 1] & 0xFF) << 8 | (from[at + 2] & 0xFF) << 16;
        int wrong = syndrome(code);
        if (wrong > 23 || (wrong > 0 && Integer.bitCount(code) % 2 == 1)) {
            return -1;
        }
        code ^= (1 << wrong) >> 1;
        return (code >> 2 & 1) | (code >> 4 & 7) << 1 | (code >> 8 & 0x7F) << 4 | (code >> 16 & 0x7F) << 11;
    }

    /** The place of a single wrong bit, since each check is odd. */
    private static int syndrome(int code) {
        return IntStream.rangeClosed(1, 23)
                .filter(place -> (code >> (place - 1) & 1) == 1)
                .reduce(0x1F, (sum, place) -> sum ^ place);
    }
}

package io.dotclock.vbi.internal;

import io.dotclock.signal.Timecode;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Time code in the vertical interval, after IEC 60461, as the elements of {@link Waveform#VITC}. */
public final class Vitc {
    private static final int DROP_FRAME_BIT = 14;
    private static final int CRC_START = 82;

    /** The digits leave the top of each tens to flags. */
    private static final int DIGIT_MASK = 0x3F7F7F3F;

    private Vitc() {}

    /** {@code digits} are as {@code TimecodeCounter.digitsAt} gives them. */
    public static void encode(int digits, boolean dropFrame, boolean secondField, int lines, byte[] elements) {
        for (int bit = 0; bit < Integer.SIZE; bit++) {
            elements[placeOf(bit)] = (byte) (digits >> bit & 1);
        }
        elements[DROP_FRAME_BIT] = (byte) (dropFrame ? 1 : 0);
        elements[lines == 625 ? 75 : 35] = (byte) (secondField ? 1 : 0);
        for (int bit = CRC_START; bit < elements.length; bit++) {
            elements[bit] = parityBefore(elements, bit);
        }
    }

    /** Empty if the CRC is wrong, or it is no time. */
    public static Optional<Timecode> decode(byte[] elements, int lines) {
        int digits = DIGIT_MASK
                & IntStream.range(0, Integer.SIZE)
                        .map(bit -> elements[placeOf(bit)] << bit)
                        .sum();
        String text = String.format(Locale.ROOT, "%08x", digits);
        if (!text.matches("([01]\\d|2[0-3])([0-5]\\d){2}[0-2]\\d")
                || IntStream.range(CRC_START, elements.length)
                        .anyMatch(bit -> elements[bit] != parityBefore(elements, bit))) {
            return Optional.empty();
        }
        return Optional.of(Timecode.parse(text.replaceFirst(
                "(..)(..)(..)", lines == 525 && elements[DROP_FRAME_BIT] == 1 ? "$1:$2:$3;" : "$1:$2:$3:")));
    }

    /** Each group of ten has two sync bits, a digit, and four user bits. */
    private static int placeOf(int digitBit) {
        return 10 * (digitBit / 4) + 2 + digitBit % 4;
    }

    /** x⁸ + 1 comes to the parity of every eighth bit. */
    private static byte parityBefore(byte[] elements, int bit) {
        int parity = 0;
        for (int at = bit - 8; at >= 0; at -= 8) {
            parity ^= elements[at];
        }
        return (byte) parity;
    }
}

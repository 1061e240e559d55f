package io.dotclock.vbi.internal.teletext;

import java.util.List;

/**
 * One subpage, ready to be sent.
 *
 * @param packets all but the header, in the order in which they go out
 * @param dwell how long it stays in a carousel: seconds, or rounds of its magazine
 */
public record Page(int number, int subcode, int control, List<byte[]> packets, int dwell, boolean dwellsInRounds) {
    Page withSubcode(int other) {
        return new Page(number, other, control, packets, dwell, dwellsInRounds);
    }

    /** The check word of packet 27, over the header's text before its clock, and rows 1 to 25. */
    int checkWord(byte[] header) {
        int crc = 0;
        for (int i = 0; i < 24; i++) {
            crc = shifted(crc, header[Packets.HEADER_TEXT + i]);
        }
        for (int row = 1, next = 0; row <= 25; row++) {
            while (next < packets.size()
                    && (Packets.row(packets.get(next)) > 25 || Packets.row(packets.get(next)) < row)) {
                next++;
            }
            boolean sent = next < packets.size() && Packets.row(packets.get(next)) == row;
            for (int i = 2; i < Packets.BYTES; i++) {
                crc = shifted(crc, sent ? packets.get(next)[i] : ' ');
            }
        }
        return crc;
    }

    private static int shifted(int register, int value) {
        int crc = register;
        for (int bit = 7; bit >= 0; bit--) {
            crc = (crc << 1 | ((value >> bit ^ Integer.bitCount(crc & 0x8940)) & 1)) & 0xFFFF;
        }
        return crc;
    }
}

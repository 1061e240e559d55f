package io.dotclock.vbi.internal.teletext;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A subpage as it has arrived so far. */
public final class ReceivedPage {
    static final int ROWS = 25;

    public final Packets.Header header;

    /** Seven bits each. */
    final byte[][] rows = new byte[ROWS][Packets.COLUMNS];

    /** Those of packet 26, with −1 for one that is missing. */
    final int[] triplets = new int[16 * PageDraft.TRIPLETS_PER_PACKET];

    /** What a character with wrong parity keeps. */
    private final byte[][] before;

    /** {@code earlier} is the same subpage, if it has come before. */
    ReceivedPage(Packets.Header header, @Nullable ReceivedPage earlier) {
        this.header = header;
        Arrays.fill(triplets, -1);
        for (int row = 0; row < ROWS; row++) {
            Arrays.fill(rows[row], (byte) ' ');
        }
        if (earlier != null && (header.control() & Packets.ERASE) == 0) {
            Arrays.setAll(rows, row -> earlier.rows[row].clone());
            System.arraycopy(earlier.triplets, 0, triplets, 0, triplets.length);
        }
        before = earlier == null || (header.control() & Packets.SUBTITLE) != 0 ? rows : earlier.rows;
    }

    void add(byte[] packet, int row) {
        for (int column = row == 0 ? Packets.HEADER_TEXT - 2 : 0; row < ROWS && column < Packets.COLUMNS; column++) {
            int code = Hamming.withoutParity(packet[2 + column]);
            rows[row][column] = code < 0 ? before[row][column] : (byte) code;
        }
        int designation = row == 26 ? Hamming.decodeNibble(packet[2]) : -1;
        for (int i = 0; designation >= 0 && i < PageDraft.TRIPLETS_PER_PACKET; i++) {
            triplets[designation * PageDraft.TRIPLETS_PER_PACKET + i] = Hamming.decodeTriplet(packet, 3 + 3 * i);
        }
    }
}

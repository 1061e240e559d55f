package io.dotclock.vbi.internal.teletext;

import org.jspecify.annotations.Nullable;

/** Puts subtitles into a service, ahead of all else, and holds back any row that would come within its page's erase gap. */
public final class Inserter implements PacketSource {
    private final PacketSource service;
    private final @Nullable SubtitlePages subtitles;
    private final byte[] waiting = new byte[Packets.BYTES];
    private final long[] gapEndLines = new long[9];

    /** The header of the page that a subtitle's would end. */
    private final byte[] interruptible = new byte[Packets.BYTES];

    private boolean isWaiting;
    private boolean hasOpenPage;
    private boolean interrupted;
    private boolean serial;

    /** Whether the service is on a page of the subtitles' number, which gives way to them. */
    private boolean displaced;

    public Inserter(PacketSource service, @Nullable SubtitlePages subtitles) {
        this.service = service;
        this.subtitles = subtitles;
    }

    @Override
    public boolean next(byte[] into, long line) {
        if (subtitles != null && subtitles.isSending(line)) {
            interrupted = hasOpenPage;
            return subtitles.next(into, line, serial);
        }
        if (interrupted) {
            interrupted = false;
            System.arraycopy(interruptible, 0, into, 0, Packets.BYTES);
            // Its first rows have gone out, and must not be erased.
            into[5] = Hamming.encodeNibble(Hamming.decodeNibble(into[5]) & 7);
            gapEndLines[Packets.magazine(into)] = line + Packets.ERASE_GAP_LINES;
            return true;
        }
        if (!isWaiting && !service.next(waiting, line)) {
            return false;
        }
        int row = Packets.row(waiting);
        int magazine = Packets.magazine(waiting);
        boolean ofPage = row > 0 && row <= 28;
        isWaiting = ofPage && line < gapEndLines[magazine];
        if (row == 0) {
            noteHeader(magazine, line);
        }
        System.arraycopy(waiting, 0, into, 0, Packets.BYTES);
        return !isWaiting && !(ofPage && magazine == 8 && displaced);
    }

    private void noteHeader(int magazine, long line) {
        gapEndLines[magazine] = line + Packets.ERASE_GAP_LINES;
        serial = Hamming.decodeNibble(waiting[9]) < 0 ? serial : Hamming.decodeNibble(waiting[9]) % 2 == 1;
        if (magazine == 8) {
            displaced =
                    subtitles != null && Hamming.decodeNibble(waiting[2]) == 8 && Hamming.decodeNibble(waiting[3]) == 8;
            if (displaced) {
                Packets.putLink(waiting, 2, Packets.FILLER, 0, 0);
            }
        }
        if (magazine == 8 || serial) {
            System.arraycopy(waiting, 0, interruptible, 0, Packets.BYTES);
            hasOpenPage = true;
        }
    }
}

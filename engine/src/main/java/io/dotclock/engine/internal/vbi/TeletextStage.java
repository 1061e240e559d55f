package io.dotclock.engine.internal.vbi;

import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineStage;
import io.dotclock.vbi.internal.Waveform;
import io.dotclock.vbi.internal.teletext.PacketSource;
import io.dotclock.vbi.internal.teletext.Packets;
import java.util.BitSet;
import java.util.Set;

/** Puts a service's packets on its lines. */
final class TeletextStage implements LineStage {
    /**
     * The standard allows 400 ns. libzvbi rounds its clock to a whole sample, and with no delay it would round the worst way at 13.5,
     * 14.75 and 16 MS/s and at four times the subcarrier.
     */
    private static final double LATE_US = 0.016;

    private final PacketSource service;
    private final BitSet lines = new BitSet();
    private final BitPainter painter;
    private final byte[] packet = new byte[Packets.BYTES];
    private final byte[] elements = Waveform.TELETEXT.newElements();
    private long linesGone;

    TeletextStage(PacketSource service, Set<Integer> lines, SignalInfo info) {
        this.service = service;
        lines.forEach(this.lines::set);
        painter = BitPainter.ofTeletext(info);
    }

    @Override
    public void process(Line line) {
        linesGone++;
        if (!line.locked || !lines.get(line.frame.dataLine(line.number))) {
            return;
        }
        // A recording's own teletext would mix with ours.
        painter.clear(line, Double.POSITIVE_INFINITY);
        if (service.next(packet, linesGone)) {
            for (int bit = 0, at = Waveform.TELETEXT.fixed.length(); at < elements.length; bit++, at++) {
                elements[at] = (byte) (packet[bit >> 3] >> (bit & 7) & 1);
            }
            painter.add(line, Waveform.TELETEXT.startUs + LATE_US, elements);
        }
    }
}

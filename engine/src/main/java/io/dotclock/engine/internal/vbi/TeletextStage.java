package io.dotclock.engine.internal.vbi;

import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineStage;
import io.dotclock.vbi.internal.Waveform;
import io.dotclock.vbi.internal.teletext.PacketSource;
import io.dotclock.vbi.internal.teletext.Packets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.function.LongSupplier;

/** Puts a service's packets on its lines. */
final class TeletextStage implements LineStage {
    /**
     * The standard allows 400 ns. libzvbi rounds its clock to a whole sample, and with no delay it would round the worst way at 13.5,
     * 14.75 and 16 MS/s and at four times the subcarrier.
     */
    private static final double LATE_US = 0.016;

    private static final byte[] RUN_IN_AND_FRAMING = {0x55, 0x55, 0x27};

    private final PacketSource service;
    private final BitSet lines = new BitSet();
    private final BitPainter painter;
    private final byte[] packet = new byte[Packets.BYTES];
    private final byte[] bytes = Arrays.copyOf(RUN_IN_AND_FRAMING, RUN_IN_AND_FRAMING.length + Packets.BYTES);
    private final LongSupplier linesGone;

    TeletextStage(PacketSource service, Set<Integer> lines, LongSupplier linesGone, SignalInfo info) {
        this.linesGone = linesGone;
        this.service = service;
        lines.forEach(this.lines::set);
        painter = BitPainter.ofTeletext(info);
    }

    @Override
    public void process(Line line) {

        if (!line.locked || !lines.get(line.frame.dataLine(line.number))) {
            return;
        }
        // A recording's own teletext would mix with ours.
        painter.clear(line, Double.POSITIVE_INFINITY);
        if (service.next(packet, linesGone.getAsLong())) {
            System.arraycopy(packet, 0, bytes, RUN_IN_AND_FRAMING.length, packet.length);
            painter.addPacked(line, Waveform.TELETEXT.startUs + LATE_US, bytes, Waveform.TELETEXT.elements);
        }
    }
}

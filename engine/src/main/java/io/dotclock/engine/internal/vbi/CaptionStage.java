package io.dotclock.engine.internal.vbi;

import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineStage;
import io.dotclock.vbi.internal.Waveform;
import io.dotclock.vbi.internal.caption.CaptionCodes;
import io.dotclock.vbi.internal.caption.CaptionSender;
import java.util.Arrays;

/** Puts captions on line 21, and nothing but their clock on line 284. Both lose their picture. */
final class CaptionStage implements LineStage {
    private static final int LINE = 21;
    private static final int RUN_IN_ELEMENTS = 13;
    private static final double RISE_US = 0.24;

    private final CaptionSender sender;
    private final BitPainter sine;
    private final BitPainter square;
    private final byte[] runIn = Arrays.copyOf(Waveform.CAPTIONS.newElements(), RUN_IN_ELEMENTS);
    private final byte[] data = Waveform.CAPTIONS.newElements();

    CaptionStage(CaptionSender sender, SignalInfo info) {
        this.sender = sender;
        sine = BitPainter.of(Waveform.CAPTIONS, Double.POSITIVE_INFINITY, info);
        square = BitPainter.of(Waveform.CAPTIONS, RISE_US, info);
        Arrays.fill(data, 0, RUN_IN_ELEMENTS, (byte) 0);
    }

    @Override
    public void process(Line line) {
        if (!line.locked || line.frame.dataLine(line.number) != LINE) {
            return;
        }
        square.clear(line, Double.POSITIVE_INFINITY);
        boolean first = line.frame.interlaced() ? line.frame.fieldOf(line.number) == 0 : line.field % 2 == 0;
        // To a decoder every progressive field is a first one, where an idle pair would part a command from its twin.
        if (first || line.frame.interlaced()) {
            int pair = first ? sender.next() : CaptionCodes.IDLE;
            for (int half = 0, at = Waveform.CAPTIONS.fixed.length(); at < data.length; half++, at++) {
                data[at] = (byte) (pair >> ((half / 2 + 8) % 16) & 1);
            }
            sine.add(line, Waveform.CAPTIONS.startUs, runIn);
            square.add(line, Waveform.CAPTIONS.startUs, data);
        }
    }
}

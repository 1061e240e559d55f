package io.dotclock.engine.internal.vbi;

import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineStage;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.vbi.internal.ScreenShape;
import io.dotclock.vbi.internal.Waveform;
import java.util.function.BooleanSupplier;

/** Signals the picture's shape: in the first half of line 23, or with 525 lines on lines 20 and 283. */
final class ShapeStage implements LineStage {
    private static final double WSS_END_US = 41;
    private static final double VIDEO_ID_RISE_US = 0.2;

    private final BooleanSupplier wide;
    private final boolean is625;
    private final Waveform waveform;
    private final BitPainter painter;
    private final byte[] whenNarrow;
    private final byte[] whenWide;

    /** {@code flags} are further bits of WSS. */
    ShapeStage(BooleanSupplier wide, int flags, SignalInfo info) {
        this.wide = wide;
        is625 = StandardParameters.of(info.standard()).lines() == 625;
        waveform = is625 ? Waveform.WSS : Waveform.VIDEO_ID;
        painter = BitPainter.of(waveform, is625 ? Double.POSITIVE_INFINITY : VIDEO_ID_RISE_US, info);
        whenNarrow = is625 ? ScreenShape.FULL_4_3.wss(flags) : ScreenShape.FULL_4_3.videoId();
        whenWide = is625 ? ScreenShape.ANAMORPHIC_16_9.wss(flags) : ScreenShape.ANAMORPHIC_16_9.videoId();
    }

    @Override
    public void process(Line line) {
        if (line.locked && (is625 ? line.number == 23 : line.frame.dataLine(line.number) == 20)) {
            painter.clear(line, is625 && line.frame.interlaced() ? WSS_END_US : Double.POSITIVE_INFINITY);
            painter.add(line, waveform.startUs, wide.getAsBoolean() ? whenWide : whenNarrow);
        }
    }
}

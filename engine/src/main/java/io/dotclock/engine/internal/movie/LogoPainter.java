package io.dotclock.engine.internal.movie;

import io.dotclock.engine.internal.GeneratorConfig;
import io.dotclock.engine.internal.encode.RowEncoder;
import io.dotclock.engine.internal.encode.ShapingTables;
import io.dotclock.engine.internal.encode.YuvLevel;
import io.dotclock.picture.Framing;
import io.dotclock.picture.internal.LogoImage;
import io.dotclock.signal.internal.Aperture;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineMap;
import java.util.Arrays;

/** Mixes a logo into a line. Its opacity is encoded as a grey picture would be, and so is filtered just as its colours are. */
public final class LogoPainter {
    private static final Framing FRAMING = new Framing(Framing.Fit.STRETCH, true, false);

    private final FrameScaler colours;
    private final FrameScaler opacity;
    private final RowEncoder encoder;
    private final Line key;
    private final int blackLevel;
    private final int span;
    private final int from;
    private final int to;

    public LogoPainter(
            LogoImage logo, ShapingTables tables, GeneratorConfig config, LineMap frame, boolean anamorphic) {
        Placement placement = Placement.of(logo, Aperture.of(tables.spec), anamorphic);
        colours = new FrameScaler(logo.colours(), logo.format(), FRAMING, placement, config, true);
        opacity = new FrameScaler(logo.opacity(), logo.format(), FRAMING, placement, config, true);
        encoder = new RowEncoder(tables, config.gain());
        key = new Line(tables.maxLineLength(), false, frame);
        blackLevel = YuvLevel.codes(config.gain() * tables.spec.levels().blackMv());
        span = (int) Math.round(config.spanCodes());
        double leftUs = Line.LEAD_US + placement.leftUs();
        from = (int) ((leftUs - 1) * tables.samplesPerUs);
        to = (int) ((leftUs + placement.widthUs() + 1) * tables.samplesPerUs);
    }

    /** {@code phase} is that of the U reference at the line's first sample. */
    public void paint(Line line, int phase, boolean vInverted) {
        if (!opacity.reaches(line)) {
            return;
        }
        Arrays.fill(key.video, from, to, (short) 0);
        key.zeroHQ16 = line.zeroHQ16;
        key.frame = line.frame;
        key.number = line.number;
        encoder.add(opacity.rowFor(line, 0), key, phase, vInverted);
        fade(line.video, blackLevel);
        if (line.chroma != null) {
            fade(line.chroma, 0);
        }
        encoder.add(colours.rowFor(line, 0), line, phase, vInverted);
    }

    private void fade(short[] samples, int rest) {
        for (int i = from; i < to; i++) {
            samples[i] = (short) (samples[i] - (samples[i] - rest) * Math.max(0, Math.min(span, key.video[i])) / span);
        }
    }
}

package io.dotclock.engine.internal.pattern;

import io.dotclock.engine.internal.GeneratorConfig;
import io.dotclock.engine.internal.encode.ActiveVideo;
import io.dotclock.engine.internal.encode.OversampledLine;
import io.dotclock.engine.internal.encode.PolyphaseLine;
import io.dotclock.engine.internal.encode.PolyphasePainter;
import io.dotclock.engine.internal.encode.ShapingTables;
import io.dotclock.signal.internal.Aperture;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineKind;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Draws a pattern's lines as they are first needed. */
public final class PatternVideo implements ActiveVideo {
    /** A 525-line picture has a few lines above and below the aperture. */
    private static final int SPARE_ROWS = 8;

    private record Band(int number, LineKind kind) {}

    private final PatternDefinition pattern;
    private final ShapingTables tables;
    private final GeneratorConfig config;
    private final Aperture aperture;
    private final PolyphasePainter painter;

    /** By kind of line, since a half line ends elsewhere, and then by row. */
    private final @Nullable PolyphaseLine[][] preparedRows;

    private final Map<Band, PolyphaseLine> bands = new HashMap<>();

    public PatternVideo(PatternDefinition pattern, ShapingTables tables, GeneratorConfig config) {
        this.pattern = pattern;
        this.tables = tables;
        this.config = config;
        aperture = Aperture.of(tables.spec);
        painter = new PolyphasePainter(tables);
        preparedRows = new PolyphaseLine[LineKind.values().length][aperture.rows() + 2 * SPARE_ROWS];
    }

    @Override
    public void paint(Line line, int phase, boolean vInverted) {
        int row = aperture.rowOf(line);
        PolyphaseLine prepared = preparedRows[line.kind().ordinal()][row + SPARE_ROWS];
        if (prepared == null) {
            prepared = prepare(row, line.frame.interlaced() ? 1 : 2, line.kind());
            preparedRows[line.kind().ordinal()][row + SPARE_ROWS] = prepared;
        }
        painter.paint(prepared, line, phase, vInverted);
    }

    private PolyphaseLine prepare(int row, int rowsCovered, LineKind kind) {
        double top = (double) row / aperture.rows();
        double thickness = (double) rowsCovered / aperture.rows();
        return pattern.band() == null
                ? draw(top, thickness, kind)
                : bands.computeIfAbsent(
                        new Band(pattern.band().applyAsInt(top + thickness / 2), kind),
                        band -> draw(top, thickness, kind));
    }

    private PolyphaseLine draw(double top, double thickness, LineKind kind) {
        OversampledLine mean = new OversampledLine(tables);
        for (int pass = 0; pass < pattern.passes(); pass++) {
            OversampledLine line = new OversampledLine(tables);
            line.fill(line.grey(0));
            pattern.drawing().draw(line, top + thickness * (pass + 0.5) / pattern.passes());
            mean.blend(line, 1.0 / (pass + 1));
        }
        return mean.finish(kind, config.gain(), config.inColour());
    }
}

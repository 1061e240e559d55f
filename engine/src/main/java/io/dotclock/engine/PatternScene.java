package io.dotclock.engine;

import io.dotclock.signal.internal.Aperture;
import io.dotclock.signal.internal.Line;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Draws a design's rows as they are first needed. */
final class PatternScene implements Scene {
    /** A 525-line picture has a few lines above and below the aperture. */
    private static final int SPARE_ROWS = 8;

    private final Design design;
    private final Brushes brushes;
    private final Setup setup;
    private final Aperture aperture;
    private final @Nullable Row[] rows;
    private final Map<Integer, Row> bands = new HashMap<>();

    PatternScene(Design design, Brushes brushes, Setup setup) {
        this.design = design;
        this.brushes = brushes;
        this.setup = setup;
        aperture = Aperture.of(brushes.spec);
        rows = new Row[aperture.rows() + 2 * SPARE_ROWS];
    }

    @Override
    public Row rowFor(Line line) {
        int index = aperture.rowOf(line) + SPARE_ROWS;
        Row row = rows[index];
        if (row == null) {
            double top = (double) (index - SPARE_ROWS) / aperture.rows();
            double thickness = (line.frame.interlaced() ? 1.0 : 2.0) / aperture.rows();
            row = design.band() == null
                    ? draw(top, thickness)
                    : bands.computeIfAbsent(
                            design.band().applyAsInt(top + thickness / 2), band -> draw(top, thickness));
            rows[index] = row;
        }
        return row;
    }

    private Row draw(double top, double thickness) {
        Sketch mean = new Sketch(brushes);
        for (int pass = 0; pass < design.passes(); pass++) {
            Sketch line = new Sketch(brushes);
            line.fill(line.grey(0));
            design.drawing().draw(line, top + thickness * (pass + 0.5) / design.passes());
            mean.blend(line, 1.0 / (pass + 1));
        }
        return mean.toRow(brushes.spec.levels().blackMv(), setup.gain(), setup.inColour());
    }
}

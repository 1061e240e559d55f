package io.dotclock.engine;

import io.dotclock.signal.internal.Aperture;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineKind;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Draws a design's lines as they are first needed. */
final class PatternScene implements Scene {
    /** A 525-line picture has a few lines above and below the aperture. */
    private static final int SPARE_ROWS = 8;

    private record Band(int number, LineKind kind) {}

    private final Design design;
    private final Brushes brushes;
    private final Setup setup;
    private final Aperture aperture;
    private final StencilPainter painter;

    /** By kind of line, since a half line ends elsewhere, and then by row. */
    private final @Nullable Stencil[][] stencils;

    private final Map<Band, Stencil> bands = new HashMap<>();

    PatternScene(Design design, Brushes brushes, Setup setup) {
        this.design = design;
        this.brushes = brushes;
        this.setup = setup;
        aperture = Aperture.of(brushes.spec);
        painter = new StencilPainter(brushes);
        stencils = new Stencil[LineKind.values().length][aperture.rows() + 2 * SPARE_ROWS];
    }

    @Override
    public void paint(Line line, int phase, boolean vInverted) {
        int row = aperture.rowOf(line);
        Stencil stencil = stencils[line.kind().ordinal()][row + SPARE_ROWS];
        if (stencil == null) {
            stencil = stencilFor(row, line.frame.interlaced() ? 1 : 2, line.kind());
            stencils[line.kind().ordinal()][row + SPARE_ROWS] = stencil;
        }
        painter.paint(stencil, line, phase, vInverted);
    }

    private Stencil stencilFor(int row, int rowsCovered, LineKind kind) {
        double top = (double) row / aperture.rows();
        double thickness = (double) rowsCovered / aperture.rows();
        return design.band() == null
                ? draw(top, thickness, kind)
                : bands.computeIfAbsent(
                        new Band(design.band().applyAsInt(top + thickness / 2), kind),
                        band -> draw(top, thickness, kind));
    }

    private Stencil draw(double top, double thickness, LineKind kind) {
        Sketch mean = new Sketch(brushes);
        for (int pass = 0; pass < design.passes(); pass++) {
            Sketch line = new Sketch(brushes);
            line.fill(line.grey(0));
            design.drawing().draw(line, top + thickness * (pass + 0.5) / design.passes());
            mean.blend(line, 1.0 / (pass + 1));
        }
        return mean.finish(kind, setup.gain(), setup.inColour());
    }
}

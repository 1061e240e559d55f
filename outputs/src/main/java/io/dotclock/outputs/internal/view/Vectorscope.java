package io.dotclock.outputs.internal.view;

import io.dotclock.receiver.internal.FieldDecoder;
import io.dotclock.receiver.internal.RawField;
import io.dotclock.signal.internal.ColourBar;
import io.dotclock.signal.internal.ColourSystem;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.signal.internal.lock.DetectedFormat;
import java.util.List;

/** U across and V upwards, with targets for 75% bars and the burst. In PAL both states of the V switch are shown. */
final class Vectorscope {
    private static final int SIZE = 324;
    private static final float CENTRE = SIZE / 2f;

    /** For the span from black to white. */
    private static final float PIXELS_PER_UNIT = 262;

    final Panel panel = new Panel(SIZE, SIZE);
    private final Trace trace = new Trace(panel);
    private final ViewerState state;
    private final StandardParameters spec;
    private final FieldDecoder decoder;
    private final float[] u;
    private final float[] v;

    Vectorscope(ViewerState state, DetectedFormat detected) {
        this.state = state;
        spec = StandardParameters.of(detected.standard());
        decoder = new FieldDecoder(detected);
        u = new float[decoder.format().width()];
        v = new float[u.length];
    }

    void draw(List<RawField> fields) {
        panel.clear();
        drawGraticule();
        for (RawField field : fields) {
            for (int row = 0; row < field.rows(); row++) {
                if (state.selects(field, row) && decoder.vectors(field, row, u, v)) {
                    sweep();
                }
            }
        }
        trace.develop();
    }

    /** From the end of sync, whose edges are no colour. */
    private void sweep() {
        trace.jumpTo(CENTRE, CENTRE);
        for (int i = (int) ((Line.LEAD_US + spec.burst().startUs()) / spec.lineUs() * u.length); i < u.length; i++) {
            trace.moveTo(
                    CENTRE + PIXELS_PER_UNIT * u[i], CENTRE - PIXELS_PER_UNIT * v[i], state.line == 0 ? 0.08f : 1.5f);
        }
    }

    private void drawGraticule() {
        double radius = CENTRE - 6;
        for (int step = 0; step < 1080; step++) {
            double angle = Math.toRadians(step / 3.0);
            double inner = radius - (step % 30 == 0 ? 6 : 0);
            panel.line(
                    CENTRE + inner * Math.cos(angle),
                    CENTRE - inner * Math.sin(angle),
                    CENTRE + radius * Math.cos(angle),
                    CENTRE - radius * Math.sin(angle),
                    Panel.GRATICULE);
        }
        panel.line(6, CENTRE, SIZE - 6, CENTRE, Panel.GRATICULE);
        panel.line(CENTRE, 6, CENTRE, SIZE - 6, Panel.GRATICULE);
        double burst = spec.burst().peakToPeakMv()
                / 2
                / (spec.levels().whiteMv() - spec.levels().blackMv());
        for (int line = 0; line < (spec.colourSystem() == ColourSystem.PAL ? 2 : 1); line++) {
            int vSign = spec.colourSystem().vSign(line);
            double angle = Math.toRadians(vSign * spec.colourSystem().burstDegrees());
            target(burst * Math.cos(angle), burst * Math.sin(angle), 4, "");
            for (ColourBar bar : ColourBar.coloured()) {
                target(bar.at(0.75).u(), vSign * bar.at(0.75).v(), 6, vSign > 0 ? bar.label : "");
            }
        }
        panel.text(state.line == 0 ? "all" : Integer.toString(state.line), 6, 6, Panel.LABEL);
    }

    private void target(double atU, double atV, int reach, String name) {
        double x = CENTRE + PIXELS_PER_UNIT * atU;
        double y = CENTRE - PIXELS_PER_UNIT * atV;
        for (int side = -reach; side <= reach; side += 2 * reach) {
            panel.line(x - reach, y + side, x + reach, y + side, Panel.LABEL);
            panel.line(x + side, y - reach, x + side, y + reach, Panel.LABEL);
        }
        panel.text(
                name,
                x - Panel.GLYPH_WIDTH * name.length() / 2.0,
                atV > 0.3 || (atV < 0 && atV > -0.3) ? y + 9 : y - 26,
                Panel.LABEL);
    }
}

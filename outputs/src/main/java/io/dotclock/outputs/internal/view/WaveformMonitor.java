package io.dotclock.outputs.internal.view;

import io.dotclock.receiver.internal.LineSampler;
import io.dotclock.receiver.internal.RawField;
import io.dotclock.signal.internal.ColourSystem;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.signal.internal.lock.DetectedFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** One line's time across, from the front porch, and its samples upwards: millivolts, or IRE for NTSC. Blanking is clamped to zero. */
final class WaveformMonitor {
    private static final int LEFT = 62;
    private static final int WIDTH = 546;
    private static final int ZERO_Y = 226;
    private static final float PIXELS_PER_MV = 0.2f;

    final Panel panel = new Panel(LEFT + WIDTH + 8, 324);
    private final Trace trace = new Trace(panel);
    private final float[] video = new float[3 * WIDTH];
    private final float[] chroma = new float[video.length];
    private final ViewerState state;
    private final StandardParameters spec;
    private final LineSampler sampler;

    WaveformMonitor(ViewerState state, DetectedFormat detected) {
        this.state = state;
        spec = StandardParameters.of(detected.standard());
        sampler = new LineSampler(detected);
    }

    void draw(List<RawField> fields) {
        panel.clear();
        drawGraticule();
        for (RawField field : fields) {
            for (int row = 0; row < field.rows(); row++) {
                if (state.selects(field, row)) {
                    sweep(Objects.requireNonNull(field.line(row)));
                }
            }
        }
        trace.develop();
    }

    private void sweep(Line line) {
        double start = line.zeroHQ16 / 0x1p16 - Line.LEAD_US / spec.lineUs() * line.periodSamples;
        double step = line.periodSamples / video.length;
        float gain = (float) (1000 * state.info.scales().get(0).voltsPerCode());
        sampler.sample(line.video, line.length, start, step, gain, -gain * line.blankingLevel, video);
        if (line.chroma != null) {
            sampler.sample(line.chroma, line.length, start, step, gain, 0, chroma);
        }
        trace.jumpTo(LEFT, ZERO_Y - PIXELS_PER_MV * video[0]);
        for (int i = 1; i < video.length; i++) {
            trace.moveTo(
                    LEFT + (float) i * WIDTH / video.length,
                    ZERO_Y - PIXELS_PER_MV * (video[i] + chroma[i]),
                    state.line == 0 ? 0.05f : 1.3f);
        }
    }

    private void drawGraticule() {
        boolean ire = spec.colourSystem() == ColourSystem.NTSC;
        for (int mark : ire
                ? new int[] {-40, -20, 0, 20, 40, 60, 80, 100, 120}
                : new int[] {-300, -150, 0, 150, 350, 525, 700, 900}) {
            double y = ZERO_Y - PIXELS_PER_MV * mark * (ire ? 1000.0 / 140 : 1);
            panel.line(LEFT, y, LEFT + WIDTH, y, Panel.GRATICULE);
            panel.text(String.format(Locale.ROOT, "%4d", mark), 8, y - 9, Panel.LABEL);
        }
        for (int us = 0; us <= 60; us += 10) {
            double x = LEFT + (us + Line.LEAD_US) / spec.lineUs() * WIDTH;
            panel.line(x, ZERO_Y - 4, x, ZERO_Y + 4, Panel.GRATICULE);
            panel.text(
                    us == 60 ? "60us" : Integer.toString(us), x - (us == 0 ? 6 : 12 + us / 60 * 8), 300, Panel.LABEL);
        }
        panel.text(ire ? " IRE" : "  mV", 8, 6, Panel.LABEL);
        panel.text(
                state.lineName(),
                panel.width - 8 - Panel.GLYPH_WIDTH * state.lineName().length(),
                6,
                Panel.LABEL);
    }
}

package io.dotclock.receiver.internal;

import io.dotclock.signal.internal.ColourSystem;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.signal.internal.lock.ColourReference;
import io.dotclock.signal.internal.lock.DetectedFormat;
import java.util.Arrays;

/**
 * Decodes PAL and NTSC. Chroma is demodulated with the line's own burst, and luma is what is left
 * when that chroma is taken out again. Averaging U and V with the line above is PAL's delay line and NTSC's comb alike. PAL's comb averages with the line two above.
 */
final class QamDecoder implements LineDecoder {
    /** Points beyond each end of the row, for the filter to run in. */
    private static final int MARGIN = 8;

    private static final int CARRIER_STRIDE = 7;

    private final StandardParameters spec;
    private final LineSampler sampler;
    private final ChromaFilter filter;
    private final boolean comb;
    private final int width;
    private final double firstPointLines;
    private final double pointLines;
    private final QamLevels levels;

    private final float[] luma;
    private final float[] chroma;
    private final float[] sin;
    private final float[] cos;
    private final float[] u;
    private final float[] v;
    private final float[] uAbove;
    private final float[] vAbove;

    /** By V switch, and so in PAL each from two lines above. */
    private final float[][] uCombed;

    private final float[][] vCombed;
    private int linesFollowed;

    QamDecoder(DetectedFormat detected, PictureFormat format, boolean comb) {
        spec = StandardParameters.of(detected.standard());
        sampler = new LineSampler(detected);
        this.comb = comb;
        width = format.width();
        pointLines = format.widthUs() / width / spec.lineUs();
        firstPointLines = format.leftUs() / spec.lineUs() + (0.5 - MARGIN) * pointLines;
        levels = QamLevels.of(detected);
        int points = width + 2 * MARGIN;
        filter = new ChromaFilter(spec.subcarrierHz().toDouble() * format.widthUs() / 1e6 / width, points);
        luma = new float[points];
        chroma = new float[points];
        sin = new float[points];
        cos = new float[points];
        u = new float[points];
        v = new float[points];
        uAbove = new float[points];
        vAbove = new float[points];
        uCombed = new float[2][points];
        vCombed = new float[2][points];
    }

    @Override
    public void decode(Line line, ColourReference burst, boolean follows, YuvFrame into, int row) {
        read(line, burst);
        linesFollowed = follows ? Math.min(2, linesFollowed + 1) : 0;
        if (burst.hasColour()) {
            separate(line.chroma == null, burst.vSign());
            float chromaGain = levels.chromaGain(burst);
            store(u, chromaGain, into.u[row]);
            store(v, chromaGain, into.v[row]);
        } else {
            Arrays.fill(into.u[row], 0);
            Arrays.fill(into.v[row], 0);
        }
        store(luma, 1, into.y[row]);
    }

    @Override
    public void vectors(Line line, ColourReference burst, float[] intoU, float[] intoV) {
        read(line, burst);
        store(u, 1, intoU);
        store(v, burst.vSign(), intoV);
    }

    private void read(Line line, ColourReference burst) {
        double start = line.zeroHQ16 / 0x1p16 + firstPointLines * line.periodSamples;
        double step = pointLines * line.periodSamples;
        float gain = levels.gain(line);
        sampler.sample(line.video, line.length, start, step, gain, levels.offset(line), luma);
        if (burst.hasColour()) {
            if (line.chroma != null) {
                sampler.sample(line.chroma, line.length, start, step, gain, 0, chroma);
            }
            double cyclesPerLine = burst.cyclesPerSample() * line.periodSamples;
            makeCarrier(burst.turns() + firstPointLines * cyclesPerLine, pointLines * cyclesPerLine, burst.vSign());
            demodulate(line.chroma != null ? chroma : luma, sin, u);
            demodulate(line.chroma != null ? chroma : luma, cos, v);
        }
    }

    private void separate(boolean composite, int vSign) {
        boolean combing = composite && comb;
        if (combing) {
            // The comb needs a line that is coded as this one is.
            int side = vSign > 0 ? 0 : 1;
            boolean follows = linesFollowed >= spec.colourSystem().sequenceLines();
            averageWithAbove(u, uCombed[side], follows);
            averageWithAbove(v, vCombed[side], follows);
        }
        if (composite) {
            removeChroma();
        }
        if (spec.colourSystem() == ColourSystem.PAL) {
            averageWithAbove(u, uAbove, linesFollowed > 0);
            averageWithAbove(v, vAbove, linesFollowed > 0);
        }
    }

    /** A recurrence that strides several points, so that its steps need not wait for each other. */
    private void makeCarrier(double firstTurns, double turnsPerPoint, int vSign) {
        double stepSin = StrictMath.sin(2 * Math.PI * turnsPerPoint);
        double stepCos = StrictMath.cos(2 * Math.PI * turnsPerPoint);
        double nowSin = StrictMath.sin(2 * Math.PI * firstTurns);
        double nowCos = StrictMath.cos(2 * Math.PI * firstTurns);
        for (int i = 0; i < 2 * CARRIER_STRIDE; i++) {
            sin[i] = (float) nowSin;
            cos[i] = (float) (vSign * nowCos);
            double nextSin = nowSin * stepCos + nowCos * stepSin;
            nowCos = nowCos * stepCos - nowSin * stepSin;
            nowSin = nextSin;
        }
        float factor = (float) (2 * StrictMath.cos(2 * Math.PI * CARRIER_STRIDE * turnsPerPoint));
        for (int i = 2 * CARRIER_STRIDE; i < sin.length; i++) {
            sin[i] = factor * sin[i - CARRIER_STRIDE] - sin[i - 2 * CARRIER_STRIDE];
            cos[i] = factor * cos[i - CARRIER_STRIDE] - cos[i - 2 * CARRIER_STRIDE];
        }
    }

    private void demodulate(float[] signal, float[] carrier, float[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = 2 * signal[i] * carrier[i];
        }
        filter.filter(into);
    }

    private void removeChroma() {
        for (int i = 0; i < luma.length; i++) {
            luma[i] -= u[i] * sin[i] + v[i] * cos[i];
        }
    }

    private static void averageWithAbove(float[] row, float[] above, boolean follows) {
        float share = follows ? 0.5f : 0;
        for (int i = 0; i < row.length; i++) {
            float own = row[i];
            row[i] = own + share * (above[i] - own);
            above[i] = own;
        }
    }

    private void store(float[] points, float gain, float[] row) {
        System.arraycopy(points, MARGIN, row, 0, width);
        for (int i = 0; i < row.length; i++) {
            row[i] *= gain;
        }
    }
}

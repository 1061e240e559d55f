package io.dotclock.receiver.internal;

import io.dotclock.dsp.internal.LowPass;
import io.dotclock.dsp.internal.Phasor;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.SecamLine;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.signal.internal.lock.ColourReference;
import io.dotclock.signal.internal.lock.DetectedFormat;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Decodes SECAM as a set does: it takes the subcarrier's band out of the luma, undoes the bell, measures the frequency and undoes the
 * pre-emphasis. The other colour difference comes from the line above. All is tuned to the line's own rest frequency.
 */
final class SecamDecoder implements LineDecoder {
    /** Points beyond each end of the row, for the filters to settle in. */
    private static final int MARGIN = 40;

    /** Where a discriminator's curve levels off, which bounds the streak of a click of noise. */
    private static final double MAX_DEVIATION_HZ = 1.2e6;

    /** Colour is taken from a little before the picture, until its subcarrier starts to fade. */
    private static final double BLANKING_EDGE_US = 0.25;

    private static final double NEAR_LIMIT_HZ = 40e3;

    private final LineSampler sampler;
    private final ChromaFilter filter;
    private final int width;
    private final double firstPointLines;
    private final double pointLines;
    private final double pointsPerSecond;
    private final double whiteSyncDepths;

    private final StandardParameters spec;
    private final float[] luma;
    private final float[] chroma;
    private final float[] sin;
    private final float[] cos;
    private final float[] inPhase;
    private final float[] quadrature;

    /** The delay line: the last V, and the last U. */
    private final float[][] differences;

    /** The row that still lacks one of them, since no line came before it; or −1. */
    private int halfDoneRow = -1;

    private boolean lastHadColour;

    SecamDecoder(DetectedFormat detected, PictureFormat format) {
        spec = StandardParameters.of(detected.standard());
        sampler = new LineSampler(detected);
        width = format.width();
        double pointUs = format.widthUs() / width;
        pointsPerSecond = 1e6 / pointUs;
        pointLines = pointUs / spec.lineUs();
        firstPointLines = format.leftUs() / spec.lineUs() + (0.5 - MARGIN) * pointLines;
        whiteSyncDepths = detected.levels().whiteMv() / detected.levels().syncMv();
        int points = width + 2 * MARGIN;
        int reach = (int) (SecamLine.BAND_REACH_US / pointUs);
        LowPass band = new LowPass(SecamLine.HALF_BAND_HZ / pointsPerSecond, reach + 1, 4.5);
        filter = new ChromaFilter(
                IntStream.rangeClosed(-reach, reach).mapToDouble(band::at).toArray(), points);
        luma = new float[points];
        chroma = new float[points];
        sin = new float[points];
        cos = new float[points];
        inPhase = new float[points];
        quadrature = new float[points];
        differences = new float[2][points];
    }

    @Override
    public void decode(Line line, ColourReference colour, boolean follows, YuvFrame into, int row) {
        boolean delayed = follows && lastHadColour;
        if (!delayed || !colour.hasColour()) {
            Arrays.stream(differences).forEach(difference -> Arrays.fill(difference, 0));
        }
        read(line, colour);
        System.arraycopy(luma, MARGIN, into.y[row], 0, width);
        store(into.u[row], into.v[row]);
        if (delayed && halfDoneRow >= 0 && colour.hasColour()) {
            System.arraycopy(
                    differences[colour.vSign() > 0 ? 0 : 1],
                    MARGIN,
                    (colour.vSign() > 0 ? into.v : into.u)[halfDoneRow],
                    0,
                    width);
        }
        halfDoneRow = delayed ? -1 : row;
        lastHadColour = colour.hasColour();
    }

    @Override
    public void vectors(Line line, ColourReference colour, float[] intoU, float[] intoV) {
        read(line, colour);
        store(intoU, intoV);
    }

    private void store(float[] u, float[] v) {
        System.arraycopy(differences[0], MARGIN, v, 0, width);
        System.arraycopy(differences[1], MARGIN, u, 0, width);
    }

    private void read(Line line, ColourReference colour) {
        double start = line.zeroHQ16 / 0x1p16 + firstPointLines * line.periodSamples;
        double step = pointLines * line.periodSamples;
        float gain = (float) (1 / (whiteSyncDepths * line.syncDepth));
        sampler.sample(line.video, line.length, start, step, gain, -gain * line.blankingLevel, luma);
        if (!colour.hasColour()) {
            return;
        }
        if (line.chroma != null) {
            sampler.sample(line.chroma, line.length, start, step, gain, 0, chroma);
        }
        SecamLine kind = SecamLine.of(colour.vSign());
        double restFromBellHz = kind.restHz - SecamLine.BELL_HZ;
        mixDown(
                line.chroma != null ? chroma : luma,
                colour.cyclesPerSample() * step - restFromBellHz / pointsPerSecond);
        for (int i = 0; i < luma.length && line.chroma == null; i++) {
            luma[i] -= inPhase[i] * cos[i] - quadrature[i] * sin[i];
        }
        undoBell();
        float[] difference = differences[kind == SecamLine.RED ? 0 : 1];
        int first = pointAt(spec.pictureStartUs(line.kind()) - BLANKING_EDGE_US);
        int end = pointAt(spec.pictureEndUs(line.kind()) - BLANKING_EDGE_US);
        Arrays.fill(difference, 0);
        discriminate(restFromBellHz, difference, first, end);
        undoEmphasis(difference, kind, first, end);
    }

    private int pointAt(double us) {
        return (int) Math.max(1, Math.min(luma.length - 1, (us / spec.lineUs() - firstPointLines) / pointLines));
    }

    /** Brings the bell's centre to zero. */
    private void mixDown(float[] signal, double turnsPerPoint) {
        Phasor step = Phasor.ofTurns(turnsPerPoint);
        double real = 1;
        double imaginary = 0;
        for (int i = 0; i < signal.length; i++) {
            cos[i] = (float) real;
            sin[i] = (float) imaginary;
            inPhase[i] = 2 * signal[i] * cos[i];
            quadrature[i] = -2 * signal[i] * sin[i];
            double next = real * step.u() - imaginary * step.v();
            imaginary = real * step.v() + imaginary * step.u();
            real = next;
        }
        filter.filter(inPhase);
        filter.filter(quadrature);
    }

    /** Near its centre the inverse is one pole and one zero, which is the signal plus a multiple of it low-passed. */
    private void undoBell() {
        double poleHz = SecamLine.BELL_HZ / (2 * SecamLine.BELL_SHARP);
        double damping = 1 / (2 * SecamLine.BELL_BROAD);
        float real = (float) (SecamLine.BELL_HZ * damping / poleHz - 1);
        float imaginary = (float) (SecamLine.BELL_HZ * (1 - Math.sqrt(1 - damping * damping)) / poleHz);
        float share = shareFor(poleHz);
        float lowI = 0;
        float lowQ = 0;
        float lastI = 0;
        float lastQ = 0;
        for (int i = 0; i < inPhase.length; i++) {
            lowI = (1 - 2 * share) * lowI + share * (inPhase[i] + lastI);
            lowQ = (1 - 2 * share) * lowQ + share * (quadrature[i] + lastQ);
            lastI = inPhase[i];
            lastQ = quadrature[i];
            inPhase[i] = lastI + real * lowI - imaginary * lowQ;
            quadrature[i] = lastQ + real * lowQ + imaginary * lowI;
        }
    }

    /** In hertz from the rest frequency, by the turn of phase between each point's neighbours. */
    private void discriminate(double restFromBellHz, float[] into, int first, int end) {
        float hzPerRadian = (float) (pointsPerSecond / (4 * Math.PI));
        float limit = (float) Math.tan(MAX_DEVIATION_HZ / hzPerRadian / 2);
        for (int i = first; i < end; i++) {
            float along = inPhase[i + 1] * inPhase[i - 1] + quadrature[i + 1] * quadrature[i - 1];
            float across = quadrature[i + 1] * inPhase[i - 1] - inPhase[i + 1] * quadrature[i - 1];
            float tangent = across / ((float) Math.sqrt(along * along + across * across) + along + Float.MIN_NORMAL);
            // That is of half the angle, for which three terms of the arc tangent are enough.
            float t = tangent > limit ? limit : tangent > -limit ? tangent : -limit;
            into[i] = 2 * hzPerRadian * t * (1 - t * t * (1 / 3f - t * t / 5)) - (float) restFromBellHz;
        }
    }

    private void undoEmphasis(float[] row, SecamLine kind, int first, int end) {
        float gain = (float) (1 / kind.deviationHz);
        float lowest = (float) (SecamLine.BLUE.identHz + NEAR_LIMIT_HZ - kind.restHz);
        float highest = (float) (SecamLine.RED.identHz - NEAR_LIMIT_HZ - kind.restHz);
        float share = shareFor(SecamLine.EMPHASIS_HZ);
        float low = 0;
        float last = 0;
        for (int i = first, restored = first; i < end; i++) {
            if (i >= restored && (row[i] < lowest || row[i] > highest)) {
                restored = restoreOvershoot(row, i, end, row[i] < lowest ? lowest : highest, low);
            }
            low = (1 - 2 * share) * low + share * (row[i] + last);
            last = row[i];
            row[i] = gain * (low + (last - low) / SecamLine.EMPHASIS_GAIN);
        }
    }

    /**
     * The encoder's limiter cuts off the overshoot of a large step, and the colour would then creep to its value for some microseconds. How
     * long the frequency stays at the limit tells how large the step was. Returns where it leaves the limit.
     */
    private int restoreOvershoot(float[] row, int from, int end, float limit, float before) {
        int to = from;
        while (to < end && row[to] / limit > 1) {
            to++;
        }
        double decay = Math.exp(-2 * Math.PI * SecamLine.EMPHASIS_GAIN * SecamLine.EMPHASIS_HZ / pointsPerSecond);
        double left = (SecamLine.EMPHASIS_GAIN - 1) * Math.pow(decay, to - from);
        double after = (limit + left * before) / (1 + left);
        double overshoot = (SecamLine.EMPHASIS_GAIN - 1) * (after - before);
        for (int i = from; i < to; i++) {
            overshoot *= decay;
            row[i] = (after + overshoot) / row[i] > 1 ? (float) (after + overshoot) : row[i];
        }
        return to;
    }

    /** For a low-pass of one pole, by the trapezoid rule. */
    private float shareFor(double cornerHz) {
        double corner = Math.PI * cornerHz / pointsPerSecond;
        return (float) (corner / (1 + corner));
    }
}

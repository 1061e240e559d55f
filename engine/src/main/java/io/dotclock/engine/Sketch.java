package io.dotclock.engine;

import io.dotclock.dsp.internal.Edge;
import io.dotclock.dsp.internal.Rows;
import io.dotclock.signal.internal.Aperture;
import io.dotclock.signal.internal.LineKind;
import io.dotclock.signal.internal.Spec;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * One line of a test signal, drawn from formulas in microseconds after 0H and millivolts above blanking. It is held far more finely
 * than its bandwidth needs, on a grid that divides the samples evenly.
 */
final class Sketch {
    private static final double MIN_POINTS_PER_US = 48;
    private static final double LUMA_RISE_US = 0.15;

    /** At each end, for the slide and for the slopes. */
    private static final int SPARE_SAMPLES = 4;

    final Spec spec;
    final Aperture aperture;
    private final Brushes brushes;
    private final int pointsPerSample;
    private final double pointsPerUs;

    /** The sample of the first point, from 0H. */
    private final int firstSample;

    private final double[] y;
    private final double[] u;
    private final double[] v;

    /** Starts at blanking. */
    Sketch(Brushes brushes) {
        this.brushes = brushes;
        spec = brushes.spec;
        aperture = Aperture.of(spec);
        pointsPerSample = (int) Math.ceil(MIN_POINTS_PER_US / brushes.samplesPerUs);
        pointsPerUs = pointsPerSample * brushes.samplesPerUs;
        firstSample =
                (int) ((spec.timing().pictureStartUs() - Brushes.MAX_EDGE_US) * brushes.samplesPerUs) - SPARE_SAMPLES;
        y = new double[(endSample(spec.pictureEndUs()) + SPARE_SAMPLES - firstSample) * pointsPerSample];
        u = new double[y.length];
        v = new double[y.length];
    }

    /** The time at a share of the picture's width. The sides themselves lie out in the blanking, which shapes them. */
    double across(double share) {
        return share <= 0 ? 0 : share >= 1 ? 2 * spec.lineUs() : aperture.leftUs() + share * aperture.widthUs();
    }

    /** From 0 at black to 1 at white. */
    Tone grey(double level) {
        return Tone.ofRgb(spec, level, level, level);
    }

    void fill(Tone tone) {
        paint(across(0), across(1), tone);
    }

    /** Covers what was there. */
    void paint(double fromUs, double toUs, Tone tone) {
        paint(fromUs, toUs, us -> tone.lumaMv());
        over(fromUs, toUs, brushes.chromaEdge, (i, share) -> {
            u[i] += share * (tone.uMv() - u[i]);
            v[i] += share * (tone.vMv() - v[i]);
        });
    }

    /** Covers the luma only. */
    void paint(double fromUs, double toUs, DoubleUnaryOperator lumaMv) {
        over(
                fromUs,
                toUs,
                brushes.lumaEdge(LUMA_RISE_US),
                (i, share) -> y[i] += share * (lumaMv.applyAsDouble(timeUs(i)) - y[i]));
    }

    /** Adds a colour, with the edges that {@link #paint} would give it. */
    void add(double fromUs, double toUs, Tone tone) {
        add(fromUs, toUs, Tone.flat(tone.lumaMv()), LUMA_RISE_US);
        over(fromUs, toUs, brushes.chromaEdge, (i, share) -> add(i, share, tone.scaled(0, 1, 1)));
    }

    /** Adds a level, or a subcarrier, or both. The rise time is from 10% to 90%. */
    void add(double fromUs, double toUs, Tone tone, double riseUs) {
        over(fromUs, toUs, brushes.lumaEdge(riseUs), (i, share) -> add(i, share, tone));
    }

    /** Adds a sine-squared pulse of a width at half height. */
    void addPulse(double centreUs, double widthUs, Tone peak) {
        for (int i = index(centreUs - widthUs); i < index(centreUs + widthUs); i++) {
            add(i, (1 + StrictMath.cos(Math.PI * (timeUs(i) - centreUs) / widthUs)) / 2, peak);
        }
    }

    /** Adds as many whole cycles as fit, from zero phase. */
    void addPacket(double fromUs, double maxUs, double mhz, double peakToPeakMv) {
        over(
                fromUs,
                fromUs + Math.floor(maxUs * mhz) / mhz,
                brushes.lumaEdge(LUMA_RISE_US),
                (i, share) ->
                        y[i] += share * peakToPeakMv / 2 * StrictMath.sin(2 * Math.PI * mhz * (timeUs(i) - fromUs)));
    }

    /** Moves a share of the way towards another sketch. */
    void blend(Sketch other, double share) {
        for (int i = 0; i < y.length; i++) {
            add(i, share, new Tone(other.y[i] - y[i], other.u[i] - u[i], other.v[i] - v[i]));
        }
    }

    /** Gives it the blanking edges of a kind of line, after which it is not to be drawn on. */
    Stencil finish(LineKind kind, double gain, boolean colour) {
        double toUs = kind.pictureEndUs(spec);
        Edge blanking = brushes.lumaEdge(spec.timing().blankingRiseUs());
        Stroke blank = (i, share) -> add(i, -share, new Tone(y[i], u[i], v[i]));
        over(0, kind.pictureStartUs(spec), blanking, blank);
        over(toUs, across(1), blanking, blank);

        int pairs = (endSample(toUs) - firstSample - SPARE_SAMPLES + 1) / 2;
        boolean coloured = colour && IntStream.range(0, y.length).anyMatch(i -> pack(u[i], v[i]) != 0);
        return new Stencil(
                firstSample + SPARE_SAMPLES,
                pairs,
                steps(pairs, i -> pack(gain * y[i], gain * (8 * (y[i + 1] - y[i - 1]) - y[i + 2] + y[i - 2]) / 12)),
                coloured ? steps(pairs, i -> pack(gain * u[i], gain * v[i])) : new int[0][]);
    }

    private int[][] steps(int pairs, IntUnaryOperator packedPoint) {
        int[][] steps = new int[pointsPerSample + 1][];
        for (int step = 0; step < steps.length; step++) {
            steps[step] = Rows.allocate(2 * pairs);
            for (int sample = 0; sample < 2 * pairs; sample++) {
                steps[step][sample / 2 + sample % 2 * pairs] =
                        packedPoint.applyAsInt((SPARE_SAMPLES - 1 + sample) * pointsPerSample + step);
            }
        }
        return steps;
    }

    /** The sample after the last that an edge at this time can touch, however the samples slide. */
    private int endSample(double us) {
        return (int) Math.ceil((us + Brushes.MAX_EDGE_US) * brushes.samplesPerUs) + 1;
    }

    private interface Stroke {
        void at(int point, double share);
    }

    private void over(double fromUs, double toUs, Edge edge, Stroke stroke) {
        double reachUs = edge.reach() / brushes.samplesPerUs;
        int risen = index(fromUs + reachUs);
        int falling = index(toUs - reachUs);
        for (int i = index(fromUs - reachUs), end = index(toUs + reachUs); i < end; i++) {
            stroke.at(
                    i,
                    i >= risen && i < falling
                            ? 1
                            : edge.at((timeUs(i) - fromUs) * brushes.samplesPerUs)
                                    - edge.at((timeUs(i) - toUs) * brushes.samplesPerUs));
        }
    }

    private void add(int point, double share, Tone tone) {
        y[point] += share * tone.lumaMv();
        u[point] += share * tone.uMv();
        v[point] += share * tone.vMv();
    }

    private double timeUs(int point) {
        return (point + firstSample * pointsPerSample) / pointsPerUs;
    }

    private int index(double us) {
        return (int) Math.max(0, Math.min(y.length, Math.ceil(us * pointsPerUs) - firstSample * pointsPerSample));
    }

    private static int pack(double lowMv, double highMv) {
        return (Tone.codes(lowMv) & 0xFFFF) | Tone.codes(highMv) << 16;
    }
}

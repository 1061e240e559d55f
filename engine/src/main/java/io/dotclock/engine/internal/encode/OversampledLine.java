package io.dotclock.engine.internal.encode;

import io.dotclock.dsp.internal.Edge;
import io.dotclock.dsp.internal.Rows;
import io.dotclock.signal.internal.Aperture;
import io.dotclock.signal.internal.ColourBar;
import io.dotclock.signal.internal.LineKind;
import io.dotclock.signal.internal.StandardParameters;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * One line of a test signal, drawn from formulas in microseconds after 0H and millivolts above blanking. It is held far more finely
 * than its bandwidth needs, on a grid that divides the samples evenly.
 */
public final class OversampledLine {
    private static final double MIN_POINTS_PER_US = 48;
    private static final double LUMA_RISE_US = 0.15;

    /** At each end, for the slide and for the slopes. */
    private static final int SPARE_SAMPLES = 4;

    public final StandardParameters spec;
    public final Aperture aperture;
    private final ShapingTables tables;
    private final int pointsPerSample;
    private final double pointsPerUs;

    /** The sample of the first point, from 0H. */
    private final int firstSample;

    private final double[] y;
    private final double[] u;
    private final double[] v;

    /** Starts at blanking. */
    public OversampledLine(ShapingTables tables) {
        this.tables = tables;
        spec = tables.spec;
        aperture = Aperture.of(spec);
        pointsPerSample = (int) Math.ceil(MIN_POINTS_PER_US / tables.samplesPerUs);
        pointsPerUs = pointsPerSample * tables.samplesPerUs;
        firstSample = (int) ((spec.timing().pictureStartUs() - ShapingTables.MAX_EDGE_US) * tables.samplesPerUs)
                - SPARE_SAMPLES;
        y = new double[(endSample(spec.pictureEndUs()) + SPARE_SAMPLES - firstSample) * pointsPerSample];
        u = new double[y.length];
        v = new double[y.length];
    }

    /** The time at a share of the picture's width. The sides themselves lie out in the blanking, which shapes them. */
    public double across(double share) {
        return share <= 0 ? 0 : share >= 1 ? 2 * spec.lineUs() : aperture.leftUs() + share * aperture.widthUs();
    }

    /** From 0 at black to 1 at white. */
    public YuvLevel grey(double level) {
        return YuvLevel.of(spec, ColourBar.WHITE.at(level));
    }

    public void fill(YuvLevel yuv) {
        paint(across(0), across(1), yuv);
    }

    /** Covers what was there. */
    public void paint(double fromUs, double toUs, YuvLevel yuv) {
        paint(fromUs, toUs, us -> yuv.lumaMv());
        over(fromUs, toUs, tables.chromaEdge, (i, share) -> {
            u[i] += share * (yuv.uMv() - u[i]);
            v[i] += share * (yuv.vMv() - v[i]);
        });
    }

    /** Covers the luma only. */
    public void paint(double fromUs, double toUs, DoubleUnaryOperator lumaMv) {
        over(
                fromUs,
                toUs,
                tables.lumaEdge(LUMA_RISE_US),
                (i, share) -> y[i] += share * (lumaMv.applyAsDouble(timeUs(i)) - y[i]));
    }

    /** Adds a colour, with the edges that {@link #paint} would give it. */
    public void add(double fromUs, double toUs, YuvLevel yuv) {
        add(fromUs, toUs, YuvLevel.flat(yuv.lumaMv()), LUMA_RISE_US);
        over(fromUs, toUs, tables.chromaEdge, (i, share) -> add(i, share, yuv.scaled(0, 1, 1)));
    }

    /** Adds a level, or a subcarrier, or both. The rise time is from 10% to 90%. */
    public void add(double fromUs, double toUs, YuvLevel yuv, double riseUs) {
        over(fromUs, toUs, tables.lumaEdge(riseUs), (i, share) -> add(i, share, yuv));
    }

    /** Adds a sine-squared pulse of a width at half height. */
    public void addPulse(double centreUs, double widthUs, YuvLevel peak) {
        for (int i = index(centreUs - widthUs); i < index(centreUs + widthUs); i++) {
            add(i, (1 + StrictMath.cos(Math.PI * (timeUs(i) - centreUs) / widthUs)) / 2, peak);
        }
    }

    /** Adds as many whole cycles as fit, from zero phase. */
    public void addPacket(double fromUs, double maxUs, double mhz, double peakToPeakMv) {
        over(
                fromUs,
                fromUs + Math.floor(maxUs * mhz) / mhz,
                tables.lumaEdge(LUMA_RISE_US),
                (i, share) ->
                        y[i] += share * peakToPeakMv / 2 * StrictMath.sin(2 * Math.PI * mhz * (timeUs(i) - fromUs)));
    }

    /** Moves a share of the way towards another line. */
    public void blend(OversampledLine other, double share) {
        for (int i = 0; i < y.length; i++) {
            add(i, share, new YuvLevel(other.y[i] - y[i], other.u[i] - u[i], other.v[i] - v[i]));
        }
    }

    /** Gives it the blanking edges of a kind of line, after which it is not to be drawn on. */
    public PolyphaseLine finish(LineKind kind, double gain, boolean colour) {
        double toUs = spec.pictureEndUs(kind);
        Edge blanking = tables.lumaEdge(spec.timing().blankingRiseUs());
        Stroke blank = (i, share) -> add(i, -share, new YuvLevel(y[i], u[i], v[i]));
        over(0, spec.pictureStartUs(kind), blanking, blank);
        over(toUs, across(1), blanking, blank);

        int pairs = (endSample(toUs) - firstSample - SPARE_SAMPLES + 1) / 2;
        boolean coloured = colour && IntStream.range(0, y.length).anyMatch(i -> pack(u[i], v[i]) != 0);
        return new PolyphaseLine(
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
        return (int) Math.ceil((us + ShapingTables.MAX_EDGE_US) * tables.samplesPerUs) + 1;
    }

    private interface Stroke {
        void at(int point, double share);
    }

    private void over(double fromUs, double toUs, Edge edge, Stroke stroke) {
        double reachUs = edge.reach() / tables.samplesPerUs;
        int risen = index(fromUs + reachUs);
        int falling = index(toUs - reachUs);
        for (int i = index(fromUs - reachUs), end = index(toUs + reachUs); i < end; i++) {
            stroke.at(
                    i,
                    i >= risen && i < falling
                            ? 1
                            : edge.at((timeUs(i) - fromUs) * tables.samplesPerUs)
                                    - edge.at((timeUs(i) - toUs) * tables.samplesPerUs));
        }
    }

    private void add(int point, double share, YuvLevel yuv) {
        y[point] += share * yuv.lumaMv();
        u[point] += share * yuv.uMv();
        v[point] += share * yuv.vMv();
    }

    private double timeUs(int point) {
        return (point + firstSample * pointsPerSample) / pointsPerUs;
    }

    private int index(double us) {
        return (int) Math.max(0, Math.min(y.length, Math.ceil(us * pointsPerUs) - firstSample * pointsPerSample));
    }

    private static int pack(double lowMv, double highMv) {
        return (YuvLevel.codes(lowMv) & 0xFFFF) | YuvLevel.codes(highMv) << 16;
    }
}

package io.dotclock.engine;

import io.dotclock.dsp.internal.Edge;
import io.dotclock.signal.internal.Aperture;
import io.dotclock.signal.internal.Spec;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * One line of a test signal, drawn from formulas in microseconds after 0H and millivolts above blanking. It is held far more finely
 * than its bandwidth needs, so the encoder can read it at any sample's time.
 */
final class Sketch {
    private static final double POINTS_PER_US = 54;
    private static final double LUMA_RISE_US = 0.15;

    final Spec spec;
    final Aperture aperture;
    private final Brushes brushes;
    private final Row.Grid grid;
    private final double[] y;
    private final double[] u;
    private final double[] v;

    /** Starts at blanking. */
    Sketch(Brushes brushes) {
        this.brushes = brushes;
        spec = brushes.spec;
        aperture = Aperture.of(spec);
        double firstUs = spec.timing().pictureStartUs();
        grid = new Row.Grid(firstUs, 1 / POINTS_PER_US, (int) ((spec.pictureEndUs() - firstUs) * POINTS_PER_US) + 2);
        y = new double[grid.points()];
        u = new double[grid.points()];
        v = new double[grid.points()];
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

    /** {@code baseMv} is the level that the line has without it. */
    Row toRow(double baseMv, double gain, boolean colour) {
        int[] codesU = codes(u, 0, gain);
        int[] codesV = codes(v, 0, gain);
        boolean coloured = colour && IntStream.range(0, y.length).anyMatch(i -> codesU[i] != 0 || codesV[i] != 0);
        Row row = new Row(grid, grid, coloured, spec.timing().pictureStartUs(), spec.pictureEndUs());
        Row.Filler filler = new Row.Filler(grid);
        filler.fillLuma(row.luma, codes(y, baseMv, gain));
        if (row.chroma != null) {
            filler.fillChroma(row.chroma, codesU, codesV);
        }
        return row;
    }

    private interface Stroke {
        void at(int point, double share);
    }

    private void over(double fromUs, double toUs, Edge edge, Stroke stroke) {
        double reachUs = edge.reach() / brushes.samplesPerUs;
        for (int i = index(fromUs - reachUs); i < index(toUs + reachUs); i++) {
            stroke.at(
                    i,
                    edge.at((timeUs(i) - fromUs) * brushes.samplesPerUs)
                            - edge.at((timeUs(i) - toUs) * brushes.samplesPerUs));
        }
    }

    private void add(int point, double share, Tone tone) {
        y[point] += share * tone.lumaMv();
        u[point] += share * tone.uMv();
        v[point] += share * tone.vMv();
    }

    private double timeUs(int point) {
        return grid.firstUs() + point * grid.stepUs();
    }

    private int index(double us) {
        return (int) Math.max(0, Math.min(y.length, Math.ceil((us - grid.firstUs()) / grid.stepUs())));
    }

    private static int[] codes(double[] millivolts, double baseMv, double gain) {
        int[] codes = new int[millivolts.length];
        Arrays.setAll(codes, i -> Tone.codes(gain * (millivolts[i] - baseMv)));
        return codes;
    }
}

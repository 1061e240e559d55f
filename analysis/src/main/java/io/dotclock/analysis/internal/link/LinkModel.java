package io.dotclock.analysis.internal.link;

import io.dotclock.analysis.internal.findings.Link;
import io.dotclock.dsp.internal.Phasor;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a line sync, and perhaps a 2T pulse, look like after a link: source × filter × echoes, in the frequency domain. The source's
 * own depth, width and edges are among the parameters, since sources differ.
 */
final class LinkModel {

    // The source's parameters. Heights are in volts, and times in microseconds.
    private static final int DEPTH = 0;
    private static final int START = 1;
    private static final int WIDTH = 2;
    private static final int EDGE = 3;
    private static final int PULSE_HEIGHT = 4;
    private static final int PULSE_PEAK = 5;
    private static final int PULSE_WIDTH = 6;
    // The filter's: a Gaussian blur and AC coupling beside the two of its kind.
    private static final int BLUR = 7;
    private static final int DROOP = 8;
    private static final int FILTER_TIME = 9;
    private static final int FILTER_FIGURE = 10;
    // A slope under each trace, from hum or from a level that is still settling.
    private static final int SLOPE = 11;
    /** 1 if the echoes go to and fro, each time weaker by their share, and 0 if they come once. No fit moves it. */
    private static final int BOUNCE = 13;
    /** Then a share and a delay for each echo. */
    private static final int ECHOES = 14;

    private static final double SCAN_STEP_US = 0.04;

    /** One set of parameters, and the sum of the squares of the errors that it leaves. */
    record Fit(Filter filter, double[] values, double misfit) {
        double depthMv() {
            return 1000 * values[DEPTH];
        }

        List<Link.Echo> echoes() {
            return IntStream.range(0, (values.length - ECHOES) / 2)
                    .mapToObj(i -> new Link.Echo(values[ECHOES + 2 * i], values[ECHOES + 2 * i + 1]))
                    .toList();
        }

        double filterGain(double mhz) {
            return filter.at(mhz, values[FILTER_TIME], values[FILTER_FIGURE]).amplitude();
        }

        /** Of the source's edge and the filter together. */
        double edgeGain(double mhz) {
            return filterGain(mhz) * raisedCosine(mhz * values[EDGE]) * Math.exp(-values[BLUR] * mhz * mhz);
        }
    }

    private final List<Trace> traces;
    private final double[] mhz;
    private final int syncBins;

    /** Each of the three factors as it was last computed, and the parameters that gave it: a step seldom changes all. */
    private final Phasor[][] factors;

    private final double[][] factorsOf = new double[3][];

    /** The pulse's peak should lie in the middle of its trace. */
    LinkModel(Trace sync, @Nullable Trace pulse) {
        traces = pulse == null ? List.of(sync) : List.of(sync, pulse);
        syncBins = sync.bins().length;
        mhz = traces.stream()
                .flatMapToDouble(
                        trace -> IntStream.range(0, trace.bins().length).mapToDouble(trace::mhz))
                .toArray();
        factors = new Phasor[3][mhz.length];
    }

    /** The spectrum of an edge that is half a cosine, at a frequency of so many cycles in its whole length. */
    static double raisedCosine(double cycles) {
        double below = 1 - 4 * cycles * cycles;
        return Math.abs(below) < 1e-6 ? Math.PI / 4 : Math.cos(Math.PI * cycles) / below;
    }

    double expectedMisfit() {
        return traces.stream().mapToDouble(Trace::expectedMisfit).sum();
    }

    /** A first guess, with no filter and no echo. */
    Fit guess(double depthMv, double startUs, double widthUs, double edgeUs, double pulseUs) {
        double[] values = new double[ECHOES];
        values[DEPTH] = depthMv / 1000;
        values[START] = startUs;
        values[WIDTH] = widthUs;
        values[EDGE] = edgeUs;
        values[PULSE_HEIGHT] = 2.3 * values[DEPTH];
        values[PULSE_PEAK] = traces.get(traces.size() - 1).periodUs() / 2;
        values[PULSE_WIDTH] = pulseUs;
        return new Fit(Filter.NONE, values, Descent.squares(errors(Filter.NONE, values)));
    }

    /** With echoes that bounce if its own do not, and the other way round. */
    Fit otherBounce(Fit fit) {
        double[] values = fit.values.clone();
        values[BOUNCE] = 1 - values[BOUNCE];
        return refined(fit.filter, values);
    }

    /** For a fit that has no filter yet. */
    Fit with(Fit fit, Filter filter) {
        double[] values = fit.values.clone();
        values[FILTER_TIME] = filter.firstUs;
        values[FILTER_FIGURE] = Double.isNaN(filter.firstFigure) ? 0 : filter.firstFigure;
        values[BLUR] = 0;
        double lagUs =
                -filter.at(0.5, values[FILTER_TIME], values[FILTER_FIGURE]).turns() / 0.5;
        values[START] -= lagUs;
        values[PULSE_PEAK] -= lagUs;
        return refined(filter, values);
    }

    /** With these echoes in place of its own. */
    Fit with(Fit fit, List<Link.Echo> echoes) {
        double[] values = Arrays.copyOf(fit.values, ECHOES + 2 * echoes.size());
        for (int i = 0; i < echoes.size(); i++) {
            values[ECHOES + 2 * i] = echoes.get(i).share();
            values[ECHOES + 2 * i + 1] = echoes.get(i).delayUs();
        }
        return refined(fit.filter, values);
    }

    /** The further echo that would take most off the errors. Its delay lies in a range, and no nearer to 0 than {@code clearUs}. */
    Link.Echo likeliestEcho(Fit fit, double fromUs, double toUs, double clearUs) {
        double[] errors = errors(fit.filter, fit.values);
        // Only edges tell a delay, so the slow part of the pulse is played down.
        Phasor[] products = new Phasor[syncBins];
        Phasor[] steps = new Phasor[syncBins];
        double energy = 0;
        for (int k = 0; k < syncBins; k++) {
            Phasor direct =
                    factors[0][k].times(factors[1][k]).times(traces.get(0).weights()[k]);
            double emphasis = mhz[k] * mhz[k] / (mhz[k] * mhz[k] + 0.1);
            products[k] = direct.times(new Phasor(errors[2 * k], -errors[2 * k + 1]))
                    .times(Filter.turned(emphasis, -2 * Math.PI * mhz[k] * fromUs));
            steps[k] = Filter.turned(1, -2 * Math.PI * mhz[k] * SCAN_STEP_US);
            energy += emphasis * Math.pow(direct.amplitude(), 2);
        }
        double[] shares = new double[(int) ((toUs - fromUs) / SCAN_STEP_US) + 1];
        for (int k = 0; k < syncBins; k++) {
            double u = products[k].u() / energy;
            double v = products[k].v() / energy;
            for (int i = 0; i < shares.length; i++) {
                shares[i] += u;
                double next = u * steps[k].u() - v * steps[k].v();
                v = u * steps[k].v() + v * steps[k].u();
                u = next;
            }
        }
        return IntStream.range(0, shares.length)
                .mapToObj(i -> new Link.Echo(shares[i], fromUs + i * SCAN_STEP_US))
                .filter(echo -> Math.abs(echo.delayUs()) >= clearUs)
                .max(Comparator.comparingDouble(echo -> Math.abs(echo.share())))
                .orElseThrow();
    }

    private Fit refined(Filter filter, double[] start) {
        int[] free = IntStream.range(0, start.length)
                .filter(i -> switch (i) {
                    case PULSE_HEIGHT, PULSE_PEAK, PULSE_WIDTH, SLOPE + 1 -> traces.size() > 1;
                    case FILTER_TIME -> filter != Filter.NONE;
                    case FILTER_FIGURE -> !Double.isNaN(filter.firstFigure);
                    case BOUNCE -> false;
                    default -> true;
                })
                .toArray();

        double[] values = Descent.from(start, free, tried -> errors(filter, tried));
        return new Fit(filter, values, Descent.squares(errors(filter, values)));
    }

    /** What is seen less what the model gives, weighted: the real and imaginary part of each bin in turn. */
    private double[] errors(Filter filter, double[] values) {
        update(
                0,
                Arrays.copyOfRange(values, DEPTH, BLUR),
                k -> k < syncBins ? sync(mhz[k], values) : pulse(mhz[k], values));
        double[] filterValues = Arrays.copyOfRange(values, BLUR, SLOPE + 1);
        filterValues[SLOPE - BLUR] = filter.ordinal();
        update(
                1,
                filterValues,
                k -> filter.at(mhz[k], values[FILTER_TIME], values[FILTER_FIGURE])
                        .times(Filter.inverse(new Phasor(1, -values[DROOP] / (2 * Math.PI * mhz[k]))))
                        .times(Math.exp(-values[BLUR] * mhz[k] * mhz[k])));
        update(2, Arrays.copyOfRange(values, BOUNCE, values.length), k -> echoes(mhz[k], values));
        double[] errors = new double[2 * mhz.length + 1];
        // A blur that sharpens would let almost any filter pass for any other.
        errors[2 * mhz.length] = Math.min(0, values[BLUR] + 0.02) / 0.01;
        for (int k = 0; k < mhz.length; k++) {
            int which = k < syncBins ? 0 : 1;
            int bin = k - which * syncBins;
            Trace trace = traces.get(which);
            Phasor model = factors[0][k].times(factors[1][k]).times(factors[2][k]);
            errors[2 * k] = trace.weights()[bin] * (trace.bins()[bin].u() - model.u());
            errors[2 * k + 1] =
                    trace.weights()[bin] * (trace.bins()[bin].v() - model.v() - values[SLOPE + which] / mhz[k]);
        }
        return errors;
    }

    private void update(int factor, double[] values, IntFunction<Phasor> bin) {
        if (!Arrays.equals(factorsOf[factor], values)) {
            factorsOf[factor] = values;
            Arrays.setAll(factors[factor], bin);
        }
    }

    private static Phasor sync(double mhz, double[] values) {
        double area = -1000 * values[DEPTH] * Math.sin(Math.PI * mhz * values[WIDTH]) / (Math.PI * mhz);
        return Filter.turned(
                area * raisedCosine(mhz * values[EDGE]), -2 * Math.PI * mhz * (values[START] + values[WIDTH] / 2));
    }

    /** A sine-squared pulse, whose width is that at half its height. */
    private static Phasor pulse(double mhz, double[] values) {
        double x = 2 * mhz * values[PULSE_WIDTH];
        double shape = Math.abs(1 - x * x) < 1e-6 ? 0.5 : Math.sin(Math.PI * x) / (Math.PI * x * (1 - x * x));
        return Filter.turned(
                1000 * values[PULSE_HEIGHT] * values[PULSE_WIDTH] * shape, -2 * Math.PI * mhz * values[PULSE_PEAK]);
    }

    private static Phasor echoes(double mhz, double[] values) {
        double sign = values[BOUNCE] > 0 ? -1 : 1;
        Phasor sum = new Phasor(1, 0);
        for (int i = ECHOES; i < values.length; i += 2) {
            sum = sum.plus(Filter.turned(sign * values[i], -2 * Math.PI * mhz * values[i + 1]));
        }
        return sign > 0 ? sum : Filter.inverse(sum);
    }
}

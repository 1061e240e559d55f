package io.dotclock.dsp.internal;

/**
 * The shape of a step from 0 to 1 in continuous time, passing ½ at time 0. All times are in samples.
 *
 * <p>Tables are built with {@link StrictMath}, so that they are the same on every JVM.
 */
public final class Edge {
    /** The share of a raised cosine's whole transition that lies between 10% and 90%. */
    private static final double RISE_SHARE = 0.590334;

    private static final double CUTOFF_CYCLES_PER_SAMPLE = 0.45;
    private static final double FILTER_REACH = 7;
    private static final int FILTER_POINTS = 96;
    private static final int CURVE_POINTS = 256;

    private final double reach;
    /** The shape at even steps from −reach to +reach. */
    private final double[] curve;

    private Edge(double reach, double[] curve) {
        this.reach = reach;
        this.curve = curve;
    }

    /** A raised cosine with the given 10–90% time. */
    public static Edge raisedCosine(double rise) {
        double reach = rise / RISE_SHARE / 2;
        double[] curve = new double[CURVE_POINTS + 1];
        for (int i = 0; i <= CURVE_POINTS; i++) {
            curve[i] = (1 - StrictMath.cos(Math.PI * i / CURVE_POINTS)) / 2;
        }
        return new Edge(reach, curve);
    }

    /**
     * A raised cosine, low-passed so that it does not alias: sampled at any offset, it still tells its true time. The
     * cosine is steepened to make up for the filter, as far as the rate allows.
     *
     * @param maxReach the time from the middle by which the edge must be over; more than {@code rise}
     */
    public static Edge bandLimited(double rise, double maxReach) {
        Edge first = raisedCosine(rise).lowPassed(maxReach);
        double slowing = first.rise() / rise;
        return raisedCosine(rise / Math.max(1, slowing * slowing)).lowPassed(maxReach);
    }

    /** The time from the middle beyond which the edge is exactly 0 or 1. */
    public double reach() {
        return reach;
    }

    public double at(double time) {
        double position = (time + reach) / (2 * reach) * (curve.length - 1);
        if (position <= 0) {
            return 0;
        }
        if (position >= curve.length - 1) {
            return 1;
        }
        int i = (int) position;
        return curve[i] + (position - i) * (curve[i + 1] - curve[i]);
    }

    private double rise() {
        double step = reach / CURVE_POINTS;
        double time = 0;
        while (at(time + step) < 0.9) {
            time += step;
        }
        return 2 * (time + step * (0.9 - at(time)) / (at(time + step) - at(time)));
    }

    private Edge lowPassed(double maxReach) {
        LowPass filter = new LowPass(CUTOFF_CYCLES_PER_SAMPLE, Math.min(FILTER_REACH, maxReach - reach), 5);
        double spacing = 2 * filter.reach() / FILTER_POINTS;
        double[] taps = new double[FILTER_POINTS + 1];
        double gain = 0;
        for (int k = 0; k < taps.length; k++) {
            taps[k] = filter.at(k * spacing - filter.reach());
            gain += taps[k];
        }
        double total = reach + filter.reach();
        double[] filtered = new double[CURVE_POINTS + 1];
        for (int i = 0; i <= CURVE_POINTS / 2; i++) {
            double time = total * (2.0 * i / CURVE_POINTS - 1);
            for (int k = 0; k < taps.length; k++) {
                filtered[i] += taps[k] / gain * at(time - k * spacing + filter.reach());
            }
            filtered[CURVE_POINTS - i] = 1 - filtered[i];
        }
        return new Edge(total, filtered);
    }
}

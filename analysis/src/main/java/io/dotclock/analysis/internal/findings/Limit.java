package io.dotclock.analysis.internal.findings;

/** The values that pass, and the wider range outside which a value fails. Either end may be infinite. */
public record Limit(double failBelow, double passFrom, double passTo, double failAbove) {
    /** How a value stands to its limit. */
    public enum Status {
        PASS,
        CAUTION,
        FAIL
    }

    /** The outer fifth of a tolerance calls for caution. */
    private static final double COMFORT = 0.8;

    static Limit around(double nominal, double tolerance) {
        return around(nominal, tolerance, tolerance);
    }

    static Limit around(double nominal, double below, double above) {
        return new Limit(nominal - below, nominal - COMFORT * below, nominal + COMFORT * above, nominal + above);
    }

    static Limit atMost(double pass, double fail) {
        return new Limit(Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, pass, fail);
    }

    static Limit atLeast(double pass, double fail) {
        return new Limit(fail, pass, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    Status judge(double value) {
        return value < failBelow || value > failAbove
                ? Status.FAIL
                : value < passFrom || value > passTo ? Status.CAUTION : Status.PASS;
    }
}

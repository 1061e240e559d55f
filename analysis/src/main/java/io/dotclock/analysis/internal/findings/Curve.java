package io.dotclock.analysis.internal.findings;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Points to be plotted, in order of x unless they are vectors. */
public record Curve(String label, double[] x, double[] y) {
    /** Of a function, at even steps. */
    public static Curve of(String label, double from, double to, double step, DoubleUnaryOperator function) {
        double[] x = IntStream.rangeClosed(0, (int) ((to - from) / step))
                .mapToDouble(i -> from + i * step)
                .toArray();
        return new Curve(label, x, Arrays.stream(x).map(function).toArray());
    }

    /** Along straight lines, and level beyond the ends. The steps must be even. */
    public double at(double where) {
        double position = Math.max(0, Math.min(x.length - 1.000001, (where - x[0]) / (x[1] - x[0])));
        int i = (int) position;
        return y[i] + (position - i) * (y[i + 1] - y[i]);
    }

    public double mean(double from, double to) {
        return IntStream.range(0, x.length)
                .filter(i -> x[i] >= from && x[i] <= to)
                .mapToDouble(i -> y[i])
                .average()
                .orElse(Double.NaN);
    }

    /** Where it first passes a level on the way from one x to another, forwards or backwards; NaN if it does not. */
    public double crossing(double level, double from, double to) {
        double step = Math.copySign(x[1] - x[0], to - from) / 2;
        for (int i = 0; i < (to - from) / step; i++) {
            double here = at(from + i * step) - level;
            double next = at(from + (i + 1) * step) - level;
            if ((here < 0) != (next < 0)) {
                return from + step * (i + here / (here - next));
            }
        }
        return Double.NaN;
    }
}

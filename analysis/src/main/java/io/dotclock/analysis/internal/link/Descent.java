package io.dotclock.analysis.internal.link;

import io.dotclock.dsp.internal.LeastSquares;
import java.util.function.UnaryOperator;

/** Moves some parameters to where the sum of the squares of their errors is least, by Levenberg and Marquardt's method. */
final class Descent {
    private static final int MAX_STEPS = 30;
    private static final double NUDGE = 1e-6;
    private static final double MAX_DAMPING = 1e3;

    private Descent() {}

    /** Only the parameters whose indices are {@code free} move. The errors should be in units of their noise. */
    static double[] from(double[] start, int[] free, UnaryOperator<double[]> errorsOf) {
        double[] best = start;
        double[] errors = errorsOf.apply(best);
        double damping = 1e-3;
        for (int step = 0; step < MAX_STEPS; step++) {
            LeastSquares linear = linearised(best, errors, free, errorsOf);
            double before = squares(errors);
            for (; damping < MAX_DAMPING; damping *= 8) {
                double[] moves = linear.solve(damping);
                double[] tried = best.clone();
                for (int i = 0; i < free.length; i++) {
                    tried[free[i]] -= moves[i];
                }
                double[] left = errorsOf.apply(tried);
                if (squares(left) < before) {
                    best = tried;
                    errors = left;
                    damping /= 10;
                    break;
                }
            }
            if (!(before - squares(errors) > 0.02 + 5e-4 * before)) {
                break;
            }
        }
        return best;
    }

    static double squares(double[] values) {
        return dot(values, values);
    }

    static double dot(double[] some, double[] others) {
        double sum = 0;
        for (int i = 0; i < some.length; i++) {
            sum += some[i] * others[i];
        }
        return sum;
    }

    private static LeastSquares linearised(double[] at, double[] errors, int[] free, UnaryOperator<double[]> errorsOf) {
        double[][] nudged = new double[free.length][];
        for (int i = 0; i < free.length; i++) {
            double[] moved = at.clone();
            moved[free[i]] += NUDGE;
            nudged[i] = errorsOf.apply(moved);
        }
        LeastSquares linear = new LeastSquares(free.length);
        double[] row = new double[free.length + 1];
        for (int k = 0; k < errors.length; k++) {
            for (int i = 0; i < free.length; i++) {
                row[i] = (nudged[i][k] - errors[k]) / NUDGE;
            }
            row[free.length] = errors[k];
            linear.add(row);
        }
        return linear;
    }
}

package io.dotclock.dsp.internal;

import java.util.Arrays;

/** Finds the weights with which some terms come nearest to their targets. What it has been given can fade. */
public final class LeastSquares {
    /** Keeps terms that say the same from getting large and opposite weights. */
    private static final double RIDGE = 1e-4;

    /** The upper half of the normal equations, each with its right-hand side. */
    private final double[][] sums;

    public LeastSquares(int terms) {
        sums = new double[terms][terms + 1];
    }

    /** The terms, and after them the target. */
    public void add(double[] values) {
        for (int row = 0; row < sums.length; row++) {
            double[] into = sums[row];
            for (int column = row; column < into.length; column++) {
                into[column] += values[row] * values[column];
            }
        }
    }

    public void fade(double keptShare) {
        for (double[] row : sums) {
            Arrays.setAll(row, column -> keptShare * row[column]);
        }
    }

    public double[] solve() {
        return solve(RIDGE);
    }

    /** With less of a ridge, for terms that have no noise. */
    public double[] solve(double ridge) {
        int terms = sums.length;
        double[][] rows = Arrays.stream(sums).map(double[]::clone).toArray(double[][]::new);
        for (int pivot = 0; pivot < terms; pivot++) {
            rows[pivot][pivot] += ridge * sums[pivot][pivot] + Double.MIN_NORMAL;
            for (int row = pivot + 1; row < terms; row++) {
                for (int column = row; column <= terms; column++) {
                    rows[row][column] -= rows[pivot][row] / rows[pivot][pivot] * rows[pivot][column];
                }
            }
        }
        double[] weights = new double[terms];
        for (int row = terms - 1; row >= 0; row--) {
            double rest = rows[row][terms];
            for (int column = row + 1; column < terms; column++) {
                rest -= rows[row][column] * weights[column];
            }
            weights[row] = rest / rows[row][row];
        }
        return weights;
    }
}

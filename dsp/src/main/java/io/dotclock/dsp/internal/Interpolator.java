package io.dotclock.dsp.internal;

/** Reads a row of samples between its points, through a windowed sinc with a gain of exactly 1. */
public final class Interpolator {
    private final int taps;
    private final int offsets;
    private final int[] weightsQ20;

    /**
     * @param filter in units of the row's samples
     * @param offsets how many positions between two samples are told apart
     */
    public Interpolator(LowPass filter, int offsets) {
        this.offsets = offsets;
        taps = 2 * (int) Math.ceil(filter.reach());
        weightsQ20 = new int[(offsets + 1) * taps];
        double[] weights = new double[taps];
        for (int row = 0; row <= offsets; row++) {
            double gain = 0;
            for (int tap = 0; tap < taps; tap++) {
                weights[tap] = filter.at(tap - reach() + 1 - (double) row / offsets);
                gain += weights[tap];
            }
            // Rounding the running sum keeps each row's total exact.
            double sum = 0;
            long roundedSum = 0;
            for (int tap = 0; tap < taps; tap++) {
                sum += weights[tap] / gain * 0x1p20;
                weightsQ20[row * taps + tap] = (int) (Math.round(sum) - roundedSum);
                roundedSum = Math.round(sum);
            }
        }
    }

    /** A read at {@code index} touches the samples from {@code index - reach + 1} to {@code index + reach}. */
    public int reach() {
        return taps / 2;
    }

    public int at(short[] samples, int index, long fractionQ32) {
        int row = (int) ((fractionQ32 * offsets + (1L << 31)) >> 32) * taps;
        int first = index - reach() + 1;
        long sum = 1 << 19;
        for (int tap = 0; tap < taps; tap++) {
            sum += (long) samples[first + tap] * weightsQ20[row + tap];
        }
        return (int) (sum >> 20);
    }
}

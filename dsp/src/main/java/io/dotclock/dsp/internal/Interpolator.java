package io.dotclock.dsp.internal;

/** Reads a row of samples between its points, through a windowed sinc with a gain of exactly 1. */
public final class Interpolator {
    private final int taps;
    private final int offsets;
    private final int[] weightsQ20;

    /**
     * @param filter in units of the row's samples, with a reach of more than 2
     * @param offsets how many positions between two samples are told apart
     */
    public Interpolator(LowPass filter, int offsets) {
        this.offsets = offsets;
        taps = 4 * (int) Math.ceil(filter.reach() / 2);
        weightsQ20 = new int[(offsets + 1) * taps];
        for (int row = 0; row <= offsets; row++) {
            System.arraycopy(filter.weights(taps, (double) row / offsets, 20), 0, weightsQ20, row * taps, taps);
        }
    }

    /** A read at {@code index} touches the samples from {@code index - reach + 1} to {@code index + reach}. */
    public int reach() {
        return taps / 2;
    }

    public int at(short[] samples, int index, long fractionQ32) {
        int row = (int) ((fractionQ32 * offsets + (1L << 31)) >> 32) * taps;
        int first = index - reach() + 1;
        long sum = (1 << 19) + fourTaps(samples, first, row) + fourTaps(samples, first + 4, row + 4);
        for (int tap = 8; tap < taps; tap += 4) {
            sum += fourTaps(samples, first + tap, row + tap);
        }
        return (int) (sum >> 20);
    }

    /** Written out, because a loop this short spends most of its time starting and stopping. */
    private long fourTaps(short[] samples, int at, int weight) {
        return (long) samples[at] * weightsQ20[weight]
                + (long) samples[at + 1] * weightsQ20[weight + 1]
                + (long) samples[at + 2] * weightsQ20[weight + 2]
                + (long) samples[at + 3] * weightsQ20[weight + 3];
    }
}

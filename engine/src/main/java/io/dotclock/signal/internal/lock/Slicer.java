package io.dotclock.signal.internal.lock;

/**
 * Measures levels and edges in a buffer of samples. Positions are in samples from {@link #base}, lengths are in
 * microseconds, and levels are turned so that sync is always the lowest.
 */
final class Slicer {
    /** Averages out two cycles of a subcarrier, or of the pilot tone on a LaserDisc's sync. */
    private static final double SMOOTHING_US = 0.54;

    private static final double KERNEL_REACH_US = 0.3;

    final double samplesPerUs;
    int base;
    /** −1 if the signal is inverted. */
    int sign = 1;

    private final short[] samples;

    Slicer(short[] samples, double samplesPerUs) {
        this.samples = samples;
        this.samplesPerUs = samplesPerUs;
    }

    double mean(double position, double fromUs, double toUs) {
        int from = index(position + fromUs * samplesPerUs);
        int count = samplesIn(toUs - fromUs);
        return (double) sign * sum(from, count) / count;
    }

    /** How far samples lie from the mean of those near them: a tone's size, to which a step adds little. */
    double ripple(double position, double fromUs, double toUs) {
        int width = samplesIn(SMOOTHING_US);
        int from = index(position + fromUs * samplesPerUs);
        int count = samplesIn(toUs - fromUs);
        double total = 0;
        for (int i = from; i < from + count; i++) {
            total += Math.abs(samples[i] - (double) sum(i - width / 2, width) / width);
        }
        return total / count;
    }

    /** The middle of the stretch of this width whose mean is the lowest. */
    double lowest(double position, double fromUs, double toUs, double widthUs) {
        int width = samplesIn(widthUs);
        int from = index(position + fromUs * samplesPerUs);
        int last = from + samplesIn(toUs - fromUs) - width;
        int sum = 0;
        int lowestSum = 0;
        int lowestStart = from;
        for (int start = from; start < last; start++) {
            sum += sign * (samples[start + width] - samples[start]);
            if (sum < lowestSum) {
                lowestSum = sum;
                lowestStart = start + 1;
            }
        }
        return lowestStart - base + (width - 1) / 2.0;
    }

    /** Walks out of a pulse, backwards if {@code limitUs} is negative. Returns roughly where it ends, or NaN. */
    double leave(double position, double limitUs, double level) {
        int width = samplesIn(SMOOTHING_US);
        int start = index(position) - width / 2;
        int sum = sign * sum(start, width);
        int threshold = (int) (level * width);
        if (sum > threshold) {
            return Double.NaN;
        }
        int direction = limitUs < 0 ? -1 : 1;
        for (int steps = samplesIn(Math.abs(limitUs)); steps > 0; steps--) {
            int edge = direction < 0 ? start - 1 : start;
            int change = direction * sign * (samples[edge + width] - samples[edge]);
            if (sum + change > threshold) {
                return start - base + (width - 1) / 2.0 + direction * (double) (threshold - sum) / change;
            }
            sum += change;
            start += direction;
        }
        return Double.NaN;
    }

    /** Where an edge passes a level, by Newton's method on the lightly smoothed signal. */
    double refine(double rough, double level) {
        double reach = Math.max(2.5, KERNEL_REACH_US * samplesPerUs);
        double position = rough;
        for (int round = 0; round < 2; round++) {
            double value = 0;
            double slope = 0;
            for (int i = (int) Math.ceil(position - reach); i < position + reach; i++) {
                double x = (i - position) / reach;
                double weighted = (1 - x * x) * (1 - x * x) * (sign * samples[base + i] - level);
                value += weighted * (1 - x * x);
                slope += weighted * 6 * x / reach;
            }
            double step = -value / slope;
            if (!(Math.abs(step) < reach)) {
                return rough;
            }
            position += step;
        }
        return position;
    }

    private int index(double position) {
        return base + (int) Math.ceil(position);
    }

    private int samplesIn(double us) {
        return Math.max(1, (int) (us * samplesPerUs + 0.5));
    }

    private int sum(int from, int count) {
        int sum = 0;
        for (int i = from; i < from + count; i++) {
            sum += samples[i];
        }
        return sum;
    }
}

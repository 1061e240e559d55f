package io.dotclock.signal.internal.lock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Guesses the length of a line in samples of unknown rate, from the spacing of their deepest dips. */
final class PeriodFinder {
    /** From 1 to 200 MS/s, with room for lines a little off their rate. */
    static final double MIN_PERIOD_SAMPLES = 60;

    static final double MAX_PERIOD_SAMPLES = 13_200;

    private static final int BINS_PER_LINE = 64;
    private static final int DIP_BINS = 4;
    private static final int MAX_LINES = 300;

    private PeriodFinder() {}

    /** Every period at which dips recur, looking at the last of the samples. Most will not be video. */
    static List<Double> candidates(short[] samples, int length, int sign) {
        List<Double> periods = new ArrayList<>();
        for (int bin = 1; bin * BINS_PER_LINE < 1.5 * MAX_PERIOD_SAMPLES; bin = Math.max(bin + 1, (int) (1.4 * bin))) {
            double period = bin * spacingInBins(dipDepths(samples, length, sign, bin));
            if (period >= MIN_PERIOD_SAMPLES
                    && period <= MAX_PERIOD_SAMPLES
                    && periods.stream().noneMatch(known -> Math.abs(known / period - 1) < 0.01)) {
                periods.add(period);
            }
        }
        return periods;
    }

    /** The sums of stretches about as long as a line sync would be, if a line were some 64 bins. */
    private static long[] dipDepths(short[] samples, int length, int sign, int bin) {
        long[] sums = new long[Math.min(length / bin, MAX_LINES * BINS_PER_LINE)];
        int start = length - sums.length * bin;
        for (int i = 0; i < sums.length; i++) {
            int sum = 0;
            for (int at = start + i * bin; at < start + (i + 1) * bin; at++) {
                sum += samples[at];
            }
            for (int wider = Math.max(0, i - DIP_BINS + 1); wider <= i; wider++) {
                sums[wider] += (long) sign * sum;
            }
        }
        return sums;
    }

    /** Zero unless most of the dips are evenly spaced. */
    private static double spacingInBins(long[] sums) {
        int reach = (int) (0.7 * BINS_PER_LINE);
        int[] dips = IntStream.range(reach, sums.length - reach - DIP_BINS)
                .filter(i -> isDeepest(sums, i, reach))
                .toArray();
        int[] gaps = IntStream.range(1, dips.length)
                .map(i -> dips[i] - dips[i - 1])
                .sorted()
                .toArray();
        if (gaps.length < 20) {
            return 0;
        }
        int median = gaps[gaps.length / 2];
        int[] even =
                Arrays.stream(gaps).filter(gap -> Math.abs(gap - median) <= 2).toArray();
        return 2 * even.length > gaps.length ? Arrays.stream(even).average().orElseThrow() : 0;
    }

    private static boolean isDeepest(long[] sums, int at, int reach) {
        for (int distance = 1; distance <= reach; distance++) {
            if (sums[at - distance] <= sums[at] || sums[at + distance] < sums[at]) {
                return false;
            }
        }
        return true;
    }
}

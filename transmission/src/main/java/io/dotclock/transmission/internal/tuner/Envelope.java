package io.dotclock.transmission.internal.tuner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What a carrier's amplitude shows of its polarity and its lines.
 *
 * @param brightest the level of the brightest luma
 * @param fieldStarts the samples at which the broad pulses of each field start
 */
public record Envelope(boolean positive, int lines, double sync, double blanking, double brightest, int[] fieldStarts) {
    /** Chroma and sound are averaged away over this time, at three places within it. */
    private static final double WINDOW_US = 1.5;

    /** Sync takes up 7.5% of the time, and blanking at least as much. */
    private static final double IN_SYNC = 0.03;

    private static final double IN_BLANKING = 0.13;
    private static final double PORCH_AFTER_SYNC_US = 2.5;
    private static final double BETWEEN_THE_LINE_PERIODS_US = 63.78;

    /** Empty unless it has the lines, the fields and roughly the levels of television. */
    static Optional<Envelope> of(float[] iq, double carrierHz, double rateHz) {
        int hop = Math.max(1, (int) Math.round(WINDOW_US / 3 * rateHz / 1e6));
        double[] levels = levels(iq, new CarrierLock(carrierHz, rateHz), hop);
        double[] sorted = IntStream.range(0, levels.length / 7)
                .mapToDouble(i -> levels[7 * i])
                .sorted()
                .toArray();
        return slice(levels, sorted, false, hop, rateHz).or(() -> slice(levels, sorted, true, hop, rateHz));
    }

    /** That of the vision carrier. In positive modulation the picture may have no white, so it goes by blanking. */
    public double peak() {
        return positive ? blanking / 0.3 : sync;
    }

    private static double[] levels(float[] iq, CarrierLock lock, int hop) {
        double[] window = Spectrum.window(3 * hop);
        double[] levels = new double[iq.length / 2 / hop];
        float[] part = new float[2 * 1024 * hop];
        for (int first = 0; first + 1024 + 2 <= levels.length; first += 1024) {
            System.arraycopy(iq, 2 * first * hop, part, 0, part.length);
            lock.turn(part, 0, part.length / 2);
            for (int point = 0; point < 1024; point++) {
                for (int i = 0; i < window.length; i++) {
                    levels[first + point + 2 - i / hop] +=
                            part[2 * (point * hop + i % hop)] * window[i] / window.length;
                }
            }
        }
        return Arrays.copyOf(levels, (levels.length - 2) / 1024 * 1024);
    }

    private static Optional<Envelope> slice(
            double[] levels, double[] sorted, boolean positive, int hop, double rateHz) {
        double us = 1e6 * hop / rateHz;
        double threshold = (share(sorted, IN_SYNC, positive) + share(sorted, IN_BLANKING, positive)) / 2;
        DoubleStream.Builder tips = DoubleStream.builder();
        DoubleStream.Builder porches = DoubleStream.builder();
        DoubleSummaryStatistics periodsUs = new DoubleSummaryStatistics();
        List<Integer> fieldStarts = new ArrayList<>();
        int porch = (int) Math.round(PORCH_AFTER_SYNC_US / us);
        for (int start = 0, lastLine = 0, end = 1; end + porch < levels.length; end++) {
            if ((levels[end] < threshold) == positive) {
                continue;
            }
            double widthUs = (end - start - 1) * us;
            if (widthUs > 3.4 && widthUs < 6.2) {
                tips.add(levels[(start + end) / 2]);
                porches.add(levels[end + porch]);
                if (Math.abs((start - lastLine) * us - BETWEEN_THE_LINE_PERIODS_US) < 2) {
                    periodsUs.accept((start - lastLine) * us);
                }
                lastLine = start;
            } else if (widthUs > 20
                    && widthUs < 62
                    && (fieldStarts.isEmpty()
                            || start * hop - fieldStarts.get(fieldStarts.size() - 1) > rateHz / 1000)) {
                fieldStarts.add(start * hop);
            }
            start = end;
        }
        if (fieldStarts.isEmpty() || periodsUs.getSum() < 0.3 * us * levels.length) {
            return Optional.empty();
        }
        double sync = share(tips.build().sorted().toArray(), 0.5, true);
        double blanking = share(porches.build().sorted().toArray(), 0.5, true);
        boolean plausible = positive
                ? blanking > 0 && Math.abs(sync / blanking) < 0.4
                : blanking / sync > 0.5 && blanking / sync < 0.92;
        return !plausible
                ? Optional.empty()
                : Optional.of(new Envelope(
                        positive,
                        periodsUs.getAverage() > BETWEEN_THE_LINE_PERIODS_US ? 625 : 525,
                        sync,
                        blanking,
                        share(sorted, 0.99, positive),
                        fieldStarts.stream().mapToInt(Integer::intValue).toArray()));
    }

    /** The value so far through, from the bottom or from the top. */
    private static double share(double[] sorted, double share, boolean fromBottom) {
        return sorted[(int) ((fromBottom ? share : 1 - share) * (sorted.length - 1))];
    }
}

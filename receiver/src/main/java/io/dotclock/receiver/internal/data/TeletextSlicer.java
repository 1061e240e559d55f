package io.dotclock.receiver.internal.data;

import io.dotclock.dsp.internal.LeastSquares;
import io.dotclock.receiver.internal.LineSampler;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.lock.DetectedFormat;
import io.dotclock.vbi.internal.Waveform;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Slices teletext. The run-in and the framing code give the clock. An equaliser that learns from its own decisions then takes out
 * noise, echoes and the loss of a soft channel, and finds the threshold.
 */
public final class TeletextSlicer {
    private static final String FIXED = Waveform.TELETEXT.fixed;
    private static final int BITS = Waveform.TELETEXT.elements;
    private static final int RUN_IN_BITS = 16;

    /** The start is sought so many bits to either side, in quarters. */
    private static final int SEARCH_BITS = 12;

    /** The equaliser has a tap for each half bit, so many to either side. */
    private static final int REACH = 6;

    private static final int TAPS = 2 * REACH + 1;
    private static final double MEMORY = 0.9;
    private static final double MIN_LEVEL = 0.15;
    private static final double MIN_LIKENESS = 0.5;

    private final LineSampler sampler;
    private final double whiteSyncDepths;
    private final float[] head = new float[4 * (2 * SEARCH_BITS + FIXED.length()) + 3];
    private final float[] halves = new float[2 * BITS + 2 * REACH];

    /** How well each start has fitted of late, since a service's lines all start alike. */
    private final double[] fitsOfLate = new double[8 * SEARCH_BITS];

    private final double[] fits = new double[fitsOfLate.length];
    private final LeastSquares equaliser = new LeastSquares(TAPS + 1);
    private final double[] levels = new double[BITS];

    /** The taps, and then a constant; null until it has learnt from a line. */
    private double @Nullable [] learnt;

    private double firstBitSample;

    TeletextSlicer(DetectedFormat detected) {
        sampler = new LineSampler(detected);
        whiteSyncDepths = detected.levels().whiteMv() / detected.levels().syncMv();
    }

    /** Returns false if the line has no packet. */
    boolean slice(Line line, byte[] packet) {
        if (!findClock(line)) {
            return false;
        }
        sample(line, firstBitSample - REACH / 2.0 * bitSamples(line), bitSamples(line) / 2, halves);
        double[] plain = new double[TAPS + 1];
        plain[REACH] = 1;
        plain[TAPS] = -IntStream.range(4, 2 * RUN_IN_BITS)
                .mapToDouble(half -> halves[REACH + half])
                .average()
                .orElseThrow();
        double plainOpening = equalise(plain);
        if (learnt != null && equalise(learnt) < plainOpening) {
            equalise(plain);
        }
        // The first two ones of the run-in may be missing.
        if (IntStream.range(4, FIXED.length())
                        .filter(bit -> (levels[bit] > 0) != (FIXED.charAt(bit) == '1'))
                        .count()
                > 3) {
            return false;
        }
        equalise(learn());
        Arrays.setAll(fitsOfLate, start -> MEMORY * (fitsOfLate[start] + fits[start]));
        Arrays.fill(packet, (byte) 0);
        for (int bit = 0; bit < 8 * packet.length; bit++) {
            packet[bit >> 3] |= (byte) (levels[FIXED.length() + bit] > 0 ? 1 << (bit & 7) : 0);
        }
        return true;
    }

    /** The eye of the line just sliced, as it came and at the best phase of the clock. */
    public Eye eye(Line line) {
        float[] centres = new float[BITS];
        return IntStream.rangeClosed(-8, 8)
                .mapToObj(shift -> {
                    sample(line, firstBitSample + shift * bitSamples(line) / 64, bitSamples(line), centres);
                    DoubleSummaryStatistics ones = IntStream.range(4, BITS)
                            .filter(bit -> levels[bit] > 0)
                            .mapToDouble(bit -> centres[bit])
                            .summaryStatistics();
                    DoubleSummaryStatistics zeros = IntStream.range(4, BITS)
                            .filter(bit -> levels[bit] <= 0)
                            .mapToDouble(bit -> centres[bit])
                            .summaryStatistics();
                    double level = ones.getAverage() - zeros.getAverage();
                    return new Eye((ones.getMin() - zeros.getMax()) / level, level);
                })
                .max(Comparator.comparingDouble(Eye::height))
                .orElseThrow();
    }

    /** The height is a share of the level, and that a share of white. */
    public record Eye(double height, double level) {}

    private boolean findClock(Line line) {
        double quarter = bitSamples(line) / 4;
        double nominal = line.zeroHQ16 / 0x1p16
                + (Waveform.TELETEXT.startUs / 64 * Waveform.TELETEXT.elementsPerLine + 0.5) * bitSamples(line);
        sample(line, nominal - (4 * SEARCH_BITS + 1) * quarter, quarter, head);
        int best = 1;
        for (int start = 0; start < fits.length; start++) {
            fits[start] = 0;
            for (int bit = 0; bit < FIXED.length(); bit++) {
                fits[start] += (FIXED.charAt(bit) == '1' ? 2.0 : -2.0) * smoothed(start + 4 * bit) / FIXED.length();
            }
        }
        // What has been learnt counts for one line's worth, so that a line from another inserter is still found.
        double[] scores = IntStream.range(0, fits.length)
                .mapToDouble(start -> fits[start] + (1 - MEMORY) * fitsOfLate[start])
                .toArray();
        for (int start = 1; start < fits.length - 1; start++) {
            best = scores[start] > scores[best] ? start : best;
        }
        int chosen = best;
        double[] bits = IntStream.range(0, FIXED.length())
                .mapToDouble(bit -> smoothed(chosen + 4 * bit))
                .toArray();
        double mean = Arrays.stream(bits).average().orElseThrow();
        double spread = Math.sqrt(Arrays.stream(bits)
                .map(level -> (level - mean) * (level - mean))
                .average()
                .orElseThrow());
        // The fit is a sine wave with a cycle of two bits, so its neighbours a quarter bit away give its phase.
        double late = Math.atan2(scores[best + 1] - scores[best - 1], Math.sqrt(2) * scores[best]) / (Math.PI / 4);
        firstBitSample = nominal + (best + late - 4 * SEARCH_BITS) * quarter;
        return fits[best] > MIN_LEVEL && fits[best] > MIN_LIKENESS * 2 * spread;
    }

    private double smoothed(int point) {
        return (head[point] + head[point + 1] + head[point + 2]) / 3.0;
    }

    /** Fills the levels. Returns how alike their sizes are, up to 1. */
    private double equalise(double[] weights) {
        double sum = 0;
        double squares = 0;
        for (int bit = 0; bit < BITS; bit++) {
            double level = weights[TAPS];
            for (int tap = 0; tap < TAPS; tap++) {
                level += weights[tap] * halves[2 * bit + tap];
            }
            levels[bit] = level;
            sum += Math.abs(level);
            squares += level * level;
        }
        return sum * sum / squares / BITS;
    }

    private double[] learn() {
        equaliser.fade(MEMORY);
        double[] values = new double[TAPS + 2];
        values[TAPS] = 1;
        for (int bit = 4; bit < BITS; bit++) {
            for (int tap = 0; tap < TAPS; tap++) {
                values[tap] = halves[2 * bit + tap];
            }
            values[TAPS + 1] = (bit < FIXED.length() ? FIXED.charAt(bit) == '1' : levels[bit] > 0) ? 1 : -1;
            equaliser.add(values);
        }
        learnt = equaliser.solve();
        return learnt;
    }

    private void sample(Line line, double start, double step, float[] into) {
        float gain = (float) (1 / (whiteSyncDepths * line.syncDepth));
        sampler.sample(line.video, line.length, start, step, gain, -gain * line.blankingLevel, into);
    }

    private static double bitSamples(Line line) {
        return line.periodSamples / Waveform.TELETEXT.elementsPerLine;
    }
}

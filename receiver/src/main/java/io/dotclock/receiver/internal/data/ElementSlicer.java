package io.dotclock.receiver.internal.data;

import io.dotclock.receiver.internal.LineSampler;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.signal.internal.lock.DetectedFormat;
import io.dotclock.vbi.internal.Waveform;
import java.util.Optional;
import java.util.stream.IntStream;

/** Slices the slow services: it tries the starts and the rates that a service may have, and takes those that part its elements best. */
final class ElementSlicer {
    private static final int POINTS_PER_LINE = 1024;
    private static final double SEARCH_US = 1.5;

    /** Of the service's own level. */
    private static final double MIN_LEVEL = 0.4;

    private final LineSampler sampler;
    private final double lineUs;
    private final double whiteSyncDepths;
    private final float[] points = new float[POINTS_PER_LINE];

    /** Of all points before each. */
    private final double[] sums = new double[POINTS_PER_LINE + 1];

    private double peak;

    ElementSlicer(DetectedFormat detected) {
        sampler = new LineSampler(detected);
        lineUs = StandardParameters.of(detected.standard()).lineUs();
        whiteSyncDepths = detected.levels().whiteMv() / detected.levels().syncMv();
    }

    void load(Line line) {
        float gain = (float) (1 / (whiteSyncDepths * line.syncDepth));
        double step = line.periodSamples / POINTS_PER_LINE;
        sampler.sample(
                line.video,
                line.length,
                line.zeroHQ16 / 0x1p16 + step / 2,
                step,
                gain,
                -gain * line.blankingLevel,
                points);
        for (int i = 0; i < points.length; i++) {
            sums[i + 1] = sums[i] + points[i];
        }
        // Every service has a one within its first few microseconds.
        peak = IntStream.range(pointOf(9), pointOf(16))
                .mapToDouble(i -> mean(i, 6))
                .max()
                .orElseThrow();
    }

    /** The elements of the line in hand, above or below zero; empty if it does not start as this service does. */
    Optional<double[]> slice(Waveform waveform) {
        double nominal = POINTS_PER_LINE / waveform.elementsPerLine;
        double tolerance = waveform == Waveform.VITC ? 0.025 : waveform == Waveform.WSS ? 0.004 : 0.01;
        double[] best = null;
        double bestScore = 0;
        double[] levels = new double[waveform.elements];
        for (double stretch = -tolerance;
                stretch <= tolerance && peak > MIN_LEVEL * waveform.level;
                stretch += 0.25 / waveform.elements) {
            for (double start = pointOf(waveform.startUs - SEARCH_US);
                    start < pointOf(waveform.startUs + SEARCH_US);
                    start += nominal / 5) {
                double score = tryOut(waveform, start, nominal * (1 + stretch), levels);
                if (score > bestScore) {
                    bestScore = score;
                    best = levels.clone();
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Returns how far the elements are from the threshold in all, or 0 if the fixed ones are not right. */
    private double tryOut(Waveform waveform, double start, double length, double[] levels) {
        // WSS has no run of fewer than three.
        double width = waveform == Waveform.WSS ? 2 * length : 0.8 * length;
        double high = 0;
        double low = 0;
        int ones = 0;
        int zeros = 0;
        for (int i = 0; i < waveform.fixed.length(); i++) {
            char fixed = waveform.fixed.charAt(i);
            levels[i] = fixed == '.' ? 0 : mean(start + (i + 0.5) * length, width);
            high += fixed == '1' ? levels[i] : 0;
            ones += fixed == '1' ? 1 : 0;
            low += fixed == '0' ? levels[i] : 0;
            zeros += fixed == '0' ? 1 : 0;
        }
        if (high / ones - low / zeros < MIN_LEVEL * waveform.level) {
            return 0;
        }
        double score = 0;
        for (int i = 0, wrong = 0; i < levels.length; i++) {
            levels[i] = mean(start + (i + 0.5) * length, width) - (high / ones + low / zeros) / 2;
            boolean contrary = i < waveform.fixed.length() && waveform.fixed.charAt(i) == (levels[i] > 0 ? '0' : '1');
            wrong += contrary ? 1 : 0;
            score += contrary ? -Math.abs(levels[i]) : Math.abs(levels[i]);
            if (wrong > (ones + zeros) / 10) {
                return 0;
            }
        }
        return score;
    }

    private double mean(double middle, double width) {
        return (sumTo(middle + width / 2) - sumTo(middle - width / 2)) / width;
    }

    private double sumTo(double point) {
        int whole = Math.min(POINTS_PER_LINE - 1, (int) point);
        return sums[whole] + (point - whole) * points[whole];
    }

    private int pointOf(double us) {
        return (int) (us / lineUs * POINTS_PER_LINE);
    }
}

package io.dotclock.analysis.internal.measure;

import io.dotclock.analysis.internal.findings.ReferenceValues;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineKind;
import io.dotclock.signal.internal.Pulse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Follows the times of all the lines: their rate, their jitter and the breaks in them. */
final class TimingMeter {
    /** A line further than this from its place starts a new run. */
    private static final double JUMP_US = 1.5;

    /** More than a recorder's head switch. */
    private static final double BREAK_US = 9;

    private static final int MIN_FIELD_LINES = 150;

    private final double roughPeriod;
    private final double samplesPerUs;
    private final Trend trend = new Trend();
    private final List<double[]> field = new ArrayList<>();
    private long index;
    private long lastIndex;
    private double lastOffset = Double.NaN;
    private int lastNumber;
    private long losses;

    /** Whether there has been a loss since the last line sync. */
    private boolean counted;

    private long fields;
    private double peakToPeakSum;
    private double powerSum;

    TimingMeter(double roughPeriod, double samplesPerUs) {
        this.roughPeriod = roughPeriod;
        this.samplesPerUs = samplesPerUs;
    }

    /** Call for every line. */
    void add(Line line) {
        index++;
        if (lastNumber > 0 && !(line.locked && line.number == lastNumber % line.frame.lines() + 1)) {
            losses++;
            counted = true;
        }
        lastNumber = line.locked ? line.number : 0;
        if (!line.locked || line.kind() != LineKind.PICTURE) {
            endField();
        }
        if (!line.locked || line.pulse != Pulse.SYNC || line.length < 0.9 * roughPeriod) {
            return;
        }
        double offset = line.firstSample + line.zeroHQ16 / 0x1p16 - index * roughPeriod;
        double jumpUs = Math.abs(offset - lastOffset - trend.slope() * (index - lastIndex)) / samplesPerUs;
        if (!(jumpUs < JUMP_US)) {
            trend.startRun();
        }
        if (jumpUs > BREAK_US) {
            losses += counted ? 0 : 1;
            endField();
        }
        counted = false;
        lastOffset = offset;
        lastIndex = index;
        trend.add((double) index, offset);
        if (line.kind() == LineKind.PICTURE) {
            field.add(new double[] {(double) index, offset});
        }
    }

    void report(ReferenceValues reference, Results results) {
        endField();
        results.put("sync_losses", (double) losses);
        results.put(
                "line_frequency_error", 1e6 * (reference.lineUs() * samplesPerUs / (roughPeriod + trend.slope()) - 1));
        if (fields > 0) {
            results.put("line_jitter", 1000 * peakToPeakSum / fields / samplesPerUs, "peak to peak in a field");
            results.put("line_jitter_rms", 1000 * Math.sqrt(powerSum / fields) / samplesPerUs);
        }
    }

    private void endField() {
        if (field.size() >= MIN_FIELD_LINES) {
            Trend straight = new Trend();
            field.forEach(point -> straight.add(point[0], point[1]));
            double[] errors = field.stream()
                    .mapToDouble(point -> point[1] - straight.at(point[0]))
                    .toArray();
            DoubleSummaryStatistics range = Arrays.stream(errors).summaryStatistics();
            peakToPeakSum += range.getMax() - range.getMin();
            powerSum +=
                    Arrays.stream(errors).map(error -> error * error).average().orElseThrow();
            fields++;
        }
        field.clear();
    }
}

package io.dotclock.analysis.internal.measure;

import io.dotclock.analysis.internal.findings.Provenance;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineKind;

/** Follows the levels of every line, in sample codes: sync, peaks, clipping and hum. */
final class LevelMeter {
    /** Hum is the swing of blanking, averaged over this many lines against noise. */
    private static final int HUM_LINES = 16;

    private final Provenance provenance;
    private final int[] recentBlanking = new int[HUM_LINES];
    private long lines;
    private long blankingSum;
    private long lowestSum = Long.MAX_VALUE;
    private long highestSum = Long.MIN_VALUE;
    private double humSum;
    private long humSpans;
    private double depthSum;
    private int peak;
    private int lowest;
    private long samples;
    private long clipped;

    LevelMeter(Provenance provenance) {
        this.provenance = provenance;
    }

    /** For a line in lock that starts with a line sync. {@code composite} holds it from {@link CapturedLine#MARGIN} on. */
    void add(Line line, double syncDepth, short[] composite) {
        depthSum += syncDepth;
        int sign = Integer.signum(line.syncDepth);
        int pictureFrom = line.length / 6;
        int pictureTo = line.kind() == LineKind.PICTURE_FIRST_HALF ? line.length * 15 / 32 : line.length * 31 / 32;
        for (int i = pictureFrom; i < pictureTo; i++) {
            int level = sign * (composite[CapturedLine.MARGIN + i] - line.blankingLevel);
            peak = Math.max(peak, level);
            lowest = Math.min(lowest, level);
        }
        for (int i = 0; i < line.length; i++) {
            clipped += line.video[i] <= provenance.lowestCode() || line.video[i] >= provenance.highestCode() ? 1 : 0;
        }
        samples += line.length;
        followHum(line.blankingLevel);
    }

    double syncDepth() {
        return depthSum / lines;
    }

    void report(double mvPerCode, Results results) {
        results.put("peak_level", mvPerCode * peak);
        results.put("lowest_picture_level", mvPerCode * lowest);
        results.put("clipping", 100.0 * clipped / samples, "of the samples are at the ends of the file's range");
        if (humSpans > 0) {
            results.put("hum", mvPerCode * humSum / humSpans / HUM_LINES, "peak to peak");
        }
    }

    private void followHum(int blanking) {
        int slot = (int) (lines++ % HUM_LINES);
        blankingSum += blanking - recentBlanking[slot];
        recentBlanking[slot] = blanking;
        if (lines >= HUM_LINES) {
            lowestSum = Math.min(lowestSum, blankingSum);
            highestSum = Math.max(highestSum, blankingSum);
        }
        // A little less than a frame holds a whole cycle of any mains.
        if (lines % 480 == 0) {
            humSum += (double) (highestSum - lowestSum);
            humSpans++;
            lowestSum = Long.MAX_VALUE;
            highestSum = Long.MIN_VALUE;
        }
    }
}

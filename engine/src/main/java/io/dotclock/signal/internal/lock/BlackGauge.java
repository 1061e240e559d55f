package io.dotclock.signal.internal.lock;

import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineKind;

/** Tells whether a signal has set-up, which only its picture can: with set-up, no wide part comes down to blanking. */
final class BlackGauge {
    /** 2.5 IRE, which is below even the blacker bar of a PLUGE. */
    private static final double LIMIT_SYNC_DEPTHS = 2.5 / 40;

    private static final int PATCHES_PER_LINE = 32;

    private int patches;
    private int darkPatches;

    void add(Line line) {
        if (!line.locked
                || line.kind() != LineKind.PICTURE
                || line.frame.linesAfterBroad(line.number) < 30
                || line.length < 0.98 * line.periodSamples) {
            return;
        }
        int width = line.length / PATCHES_PER_LINE;
        // From 12 to 60 µs.
        for (int from = 6 * width + width / 2; from + 2 * width < line.length; from += width) {
            long sum = 0;
            for (int i = from; i < from + width; i++) {
                sum += line.video[i] - line.blankingLevel;
            }
            patches++;
            darkPatches += (double) sum / width / line.syncDepth < LIMIT_SYNC_DEPTHS ? 1 : 0;
        }
    }

    boolean reachesBlanking() {
        return darkPatches > patches / 25;
    }
}

package io.dotclock.signal.internal.lock;

import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineKind;
import io.dotclock.signal.internal.Pulse;
import java.util.stream.DoubleStream;

/** Tells a signal that has white where its back porch should be, as a ZX81's has: its picture goes only down from there. */
final class PorchGauge {
    private static final double PATCH_US = 0.6;

    /** Those that lie far below the porch, in sync depths, but not as low as sync. */
    private final DoubleStream.Builder inks = DoubleStream.builder();

    private int patches;
    private int inked;
    private int bright;

    void add(Line line) {
        if (!line.locked
                || line.pulse != Pulse.SYNC
                || line.kind() != LineKind.PICTURE
                || line.length < 0.98 * line.periodSamples) {
            return;
        }
        int width = Math.max(1, (int) (line.length * PATCH_US / 64));
        for (int from = line.length / 5; from < line.length * 15 / 16; from += width) {
            long sum = 0;
            for (int i = from; i < from + width; i++) {
                sum += line.blankingLevel - line.video[i];
            }
            double below = (double) sum / width / line.syncDepth;
            patches++;
            bright += below < -0.25 ? 1 : 0;
            if (below > 0.4 && below < 0.88) {
                inked++;
                inks.add(below);
            }
        }
    }

    /** As {@link SyncEstimate#whitePorchShare}. Call it once. */
    double whitePorchShare() {
        return inked > Math.max(patches / 4000, 8 * bright) + 10
                ? inks.build().sorted().toArray()[inked * 3 / 4]
                : 0;
    }
}

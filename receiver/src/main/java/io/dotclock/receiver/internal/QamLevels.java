package io.dotclock.receiver.internal;

import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.signal.internal.lock.ColourReference;
import io.dotclock.signal.internal.lock.DetectedFormat;

/** Brings PAL and NTSC to a scale with black at 0 and white at 1. Its sizes are in sync depths. */
record QamLevels(double span, double black, double burst) {
    /** A burst far from its proper size is more likely a fault than a sign of the chroma's. */
    private static final double MAX_CHROMA_GAIN = 4;

    static QamLevels of(DetectedFormat detected) {
        StandardParameters.Levels levels = detected.levels();
        return new QamLevels(
                (levels.whiteMv() - levels.blackMv()) / levels.syncMv(),
                levels.blackMv() / levels.syncMv(),
                StandardParameters.of(detected.standard()).burst().peakToPeakMv() / 2 / levels.syncMv());
    }

    /** For the line's samples. */
    float gain(Line line) {
        return (float) (1 / (span * line.syncDepth));
    }

    /** To add after the gain. */
    float offset(Line line) {
        return (float) (-gain(line) * line.blankingLevel - black / span);
    }

    /** For U and V, on top of the gain. */
    float chromaGain(ColourReference colour) {
        return (float) Math.min(MAX_CHROMA_GAIN, burst / colour.amplitude());
    }
}

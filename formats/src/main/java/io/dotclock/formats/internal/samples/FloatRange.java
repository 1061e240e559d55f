package io.dotclock.formats.internal.samples;

import io.dotclock.signal.Scale;
import java.util.Arrays;

/** The span of one channel of a float recording, gathered from a few stretches of it. */
final class FloatRange {
    /** A stray spike should be clipped, rather than cost all the other samples their precision. */
    private static final double OUTLIER_SHARE = 0.001;
    /** Room for a picture that gets brighter than the stretches seen. */
    private static final double HEADROOM = 1.6;

    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;

    /** Sorts the array. */
    void add(double[] volts) {
        if (volts.length > 0) {
            Arrays.sort(volts);
            int outliers = (int) (OUTLIER_SHARE * volts.length);
            lowest = Math.min(lowest, volts[outliers]);
            highest = Math.max(highest, volts[volts.length - 1 - outliers]);
        }
    }

    /**
     * The standard scale if the samples suit it; else one about their middle, with a gain that is a power of two.
     *
     * @param seenWhole false if only the start has been seen, which may be quiet before the video comes
     */
    Scale scale(boolean seenWhole) {
        double span = highest - lowest;
        boolean faint = seenWhole && span > 1e-9 && span < 0.125;
        if (!(span >= 0) || (!faint && lowest >= -1 && highest < 1)) {
            return Scale.STANDARD;
        }
        double fullScale = Math.scalb(2.0, Math.getExponent(HEADROOM * span / 2));
        return scaleWithStep((faint ? fullScale : Math.max(1, fullScale)) / Scale.CODES_PER_VOLT);
    }

    /** About the middle, which for chroma is the level that it rests on. */
    Scale scaleWithStep(double voltsPerCode) {
        double middle = (lowest + highest) / 2;
        return new Scale(Double.isFinite(middle) ? Math.rint(middle / voltsPerCode) * voltsPerCode : 0, voltsPerCode);
    }
}

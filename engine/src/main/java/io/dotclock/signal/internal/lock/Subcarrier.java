package io.dotclock.signal.internal.lock;

import io.dotclock.signal.internal.StandardParameters;

/**
 * How fast the colour subcarrier runs; in SECAM, midway between its two rest frequencies.
 *
 * @param followsLines true if it speeds up and slows down with the lines, as in a broadcast or a time-base corrector's
 *     output; false if it keeps its own time, as a home recorder's does
 * @param cycles in a line if it follows them, else in a sample
 */
public record Subcarrier(boolean followsLines, double cycles, Basis basis) {
    /** What the whole number of cycles in a line rests on. */
    public enum Basis {
        /** The standard's figure, or its frequency and the stated sample rate. */
        STANDARD,
        /** The frequency within the bursts, which is not the standard's for such lines. */
        BURSTS,
        /** Nothing firm, so that hues may be wrong. */
        DOUBTFUL
    }

    Subcarrier(boolean followsLines, double cycles) {
        this(followsLines, cycles, Basis.STANDARD);
    }

    static Subcarrier nominal(StandardParameters spec) {
        return new Subcarrier(
                true, spec.subcarrierHz().dividedBy(spec.lineRateHz()).toDouble());
    }

    public double cyclesPerSample(double periodSamples) {
        return followsLines ? cycles / periodSamples : cycles;
    }

    /** From one line's 0H to the next. */
    double cyclesBetween(double distanceSamples) {
        return followsLines ? cycles : cycles * distanceSamples;
    }
}

package io.dotclock.signal.internal.lock;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.Scale;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.LineMap;
import io.dotclock.signal.internal.StandardParameters;

/**
 * What the start of a signal says about it: all that a receiver needs to be in lock from the first sample.
 *
 * @param colour whether there is a burst; without one, the standard is only the likeliest for its number of lines
 */
public record DetectedFormat(
        Standard standard,
        boolean colour,
        Subcarrier subcarrier,
        StandardParameters.Levels levels,
        SyncEstimate lines) {
    /** How far a stated rate may be from the measured one and still be believed. */
    public static final double RATE_TOLERANCE = 0.03;

    /** What a set assumes until it finds video: the standard's own timing and levels. */
    public static DetectedFormat nominal(Standard standard, Ratio rateHz) {
        StandardParameters spec = StandardParameters.of(standard);
        double samplesPerUs = rateHz.toDouble() / 1e6;
        double depth = spec.levels().syncMv() * Scale.CODES_PER_VOLT / 1000;
        return new DetectedFormat(
                standard,
                false,
                Subcarrier.nominal(spec),
                spec.levels(),
                new SyncEstimate(
                        1,
                        spec.lineUs() * samplesPerUs,
                        0,
                        depth,
                        1,
                        spec.timing().syncUs() * samplesPerUs,
                        spec.lines(),
                        spec.lines(),
                        0,
                        Double.POSITIVE_INFINITY,
                        0,
                        0));
    }

    /** The same signal, taken for another standard with as many lines. */
    public DetectedFormat as(Standard other) {
        StandardParameters spec = StandardParameters.of(other);
        boolean sameSubcarrier = colour
                && other.subcarrierHz().equals(standard.subcarrierHz())
                && other != Standard.SECAM
                && standard != Standard.SECAM;
        return other == standard
                ? this
                : new DetectedFormat(
                        other,
                        sameSubcarrier,
                        sameSubcarrier ? subcarrier : Subcarrier.nominal(spec),
                        spec.levels(),
                        lines);
    }

    public LineMap frame() {
        return StandardParameters.of(standard).frames().withFieldOf(lines.fieldHalfLines());
    }

    /** The sample rate, if the lines came at exactly their standard's rate. */
    public double impliedRateHz() {
        return lines.periodSamples()
                * StandardParameters.of(standard).lineRateHz().toDouble();
    }

    public boolean agreesWith(Ratio rateHz) {
        return Math.abs(rateHz.toDouble() / impliedRateHz() - 1) < RATE_TOLERANCE;
    }

    int firstLineNumber() {
        LineMap frame = frame();
        return Math.floorMod(
                        frame.firstBroadLine() - 1 + lines.placedAfterFirstBroad() - lines.placedLine(), frame.lines())
                + 1;
    }
}

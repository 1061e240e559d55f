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
 * @param burstSyncDepths half of the burst's peak to peak; 0 if there is none
 */
public record DetectedFormat(
        Standard standard,
        boolean colour,
        Subcarrier subcarrier,
        StandardParameters.Levels levels,
        SyncEstimate lines,
        double burstSyncDepths,
        Origin origin) {
    DetectedFormat(
            Standard standard,
            boolean colour,
            Subcarrier subcarrier,
            StandardParameters.Levels levels,
            SyncEstimate lines) {
        this(standard, colour, subcarrier, levels, lines, 0, Origin.UNKNOWN);
    }

    /** How far a stated rate may be from the measured one and still be believed. */
    static final double RATE_TOLERANCE = 0.03;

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
                        0,
                        0,
                        false));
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
                                lines)
                        .from(origin);
    }

    public DetectedFormat from(Origin known) {
        return new DetectedFormat(standard, colour, subcarrier, levels, lines, burstSyncDepths, known);
    }

    /** The same signal, whose sync has this depth where its white is the standard's. */
    public DetectedFormat withSyncMv(double syncMv) {
        return new DetectedFormat(
                standard,
                colour,
                subcarrier,
                new StandardParameters.Levels(syncMv, levels.blackMv(), levels.whiteMv()),
                lines,
                burstSyncDepths,
                origin);
    }

    /** The standard's, unless the lines are further from that than a tape's wander, or a crystal's error, would put them. */
    public Ratio lineRateHz() {
        Ratio rateHz = origin.rateHz();
        double speed = rateHz == null ? 1 : rateHz.toDouble() / impliedRateHz();
        return Math.abs(speed - 1) < (frame().interlaced() ? 1.5e-3 : 1e-4)
                ? standard.lineRateHz()
                : new Ratio(Math.round(100 * speed * standard.lineRateHz().toDouble()), 100);
    }

    /** The sample rate by the subcarrier if the lines are known not to be the standard's, and else by the lines. */
    public double likelyRateHz() {
        return subcarrier.basis() == Subcarrier.Basis.BURSTS
                ? lines.periodSamples()
                        / subcarrier.cycles()
                        * standard.subcarrierHz().toDouble()
                : impliedRateHz();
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

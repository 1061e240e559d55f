package io.dotclock.transmission.internal.impair;

import io.dotclock.signal.Scale;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.lock.DetectedFormat;
import io.dotclock.signal.internal.lock.SyncEstimate;

/**
 * Where the signal lies in its samples.
 *
 * @param codesPerMv negative if it is inverted
 * @param zeroHSample any 0H
 */
public record SignalLayout(double blankingCode, double codesPerMv, double periodSamples, double zeroHSample) {
    /** That of a generator's signal. */
    public static SignalLayout standard(SignalInfo info) {
        return new SignalLayout(
                0,
                Scale.CODES_PER_VOLT / 1000.0,
                info.rateHz().toDouble() / info.standard().lineRateHz().toDouble(),
                0);
    }

    /** That of a recording, which may have been resampled by a factor. */
    public static SignalLayout of(DetectedFormat detected, double resampling) {
        SyncEstimate lines = detected.lines();
        return new SignalLayout(
                lines.sign() * lines.blanking(),
                lines.sign()
                        * lines.depth()
                        * lines.depthCorrection()
                        / detected.levels().syncMv(),
                resampling * lines.periodSamples(),
                resampling * lines.firstZeroH());
    }
}

package io.dotclock.transmission.internal.impair;

import io.dotclock.signal.Scale;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.lock.Acquired;
import io.dotclock.signal.internal.lock.DetectedFormat;
import io.dotclock.signal.internal.lock.SyncEstimate;
import org.jspecify.annotations.Nullable;

/**
 * Where the signal lies in its samples.
 *
 * @param codesPerMv negative if it is inverted
 * @param zeroHSample any 0H
 */
public record SignalLayout(double blankingCode, double codesPerMv, double periodSamples, double zeroHSample) {

    /** {@code origin} is the recording that the signal was made from, perhaps at another rate; null for a generator's own. */
    public static SignalLayout of(SignalInfo info, @Nullable Signal origin) {
        double rateHz = info.rateHz().toDouble();
        DetectedFormat detected = origin == null
                ? null
                : Acquired.of(origin).map(Acquired::format).orElse(null);
        if (origin == null || detected == null) {
            return new SignalLayout(
                    0,
                    Scale.CODES_PER_VOLT / 1000.0,
                    rateHz / info.standard().lineRateHz().toDouble(),
                    0);
        }
        double resampling = rateHz / origin.info().rateHz().toDouble();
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

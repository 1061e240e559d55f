package io.dotclock.formats.internal.signal;

import io.dotclock.formats.GainReference;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Scale;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.signal.internal.lock.Acquired;
import io.dotclock.signal.internal.lock.DetectedFormat;
import io.dotclock.signal.internal.lock.Origin;
import io.dotclock.signal.internal.lock.SyncEstimate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Makes allowance for the ways in which a recording is not a standard signal, and tells the user of them. */
final class Oddities {
    private static final double LEVEL_TOLERANCE = 0.12;

    private Oddities() {}

    /** {@code scale} is null if the recording has none of volts. */
    static Acquired settle(
            String name, Acquired found, Origin origin, @Nullable Scale scale, RecordingOptions options) {
        DetectedFormat format = withGain(name, found.format().from(origin), scale, options);
        SyncEstimate lines = format.lines();
        double leaderLines = (found.firstSample() + lines.firstSyncSample()) / lines.periodSamples();
        if (leaderLines > lines.linesPerFrame()) {
            options.notices.say(
                    Notice.Kind.SYNC,
                    String.format(
                            Locale.ROOT,
                            "%s has no video in its first %.2f s; decoded pictures and .tbc files start after that",
                            name,
                            leaderLines / format.lineRateHz().toDouble()));
        }
        if (lines.whitePorchShare() > 0) {
            options.notices.say(
                    Notice.Kind.ASSUMED,
                    name + " has white in place of a back porch, so its darkest picture is taken for black");
        }
        return new Acquired(format, found.firstSample(), found.insisted());
    }

    private static DetectedFormat withGain(
            String name, DetectedFormat format, @Nullable Scale scale, RecordingOptions options) {
        double nominalMv = format.levels().syncMv();
        double byVoltsMv = scale == null
                ? Double.NaN
                : 1000 * scale.voltsPerCode() * format.lines().depth();
        double byBurstMv = format.burstSyncDepths() == 0
                ? Double.NaN
                : StandardParameters.of(format.standard()).burst().peakToPeakMv() / 2 / format.burstSyncDepths();
        boolean onlySyncIsWrong = Math.abs(byVoltsMv / nominalMv - 1) > LEVEL_TOLERANCE
                && Math.abs(byVoltsMv / byBurstMv - 1) < 0.75 * LEVEL_TOLERANCE;
        if (options.gainReference == GainReference.AUTO && onlySyncIsWrong) {
            options.notices.say(
                    Notice.Kind.ASSUMED,
                    String.format(
                            Locale.ROOT,
                            "%s has %.0f mV of sync beside a burst of the right size, so pictures take their gain from its volts",
                            name,
                            byVoltsMv));
        }
        double syncMv = switch (options.gainReference) {
            case AUTO -> onlySyncIsWrong ? byVoltsMv : nominalMv;
            case SYNC -> nominalMv;
            case BURST -> byBurstMv;
            case VOLTS -> byVoltsMv;
        };
        if (Double.isNaN(syncMv)) {
            throw new BadInputException(
                    name + " has no " + (options.gainReference == GainReference.BURST ? "burst" : "scale of volts")
                            + " to take the gain from");
        }
        return format.withSyncMv(syncMv);
    }
}

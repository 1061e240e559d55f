package io.dotclock.formats.internal.clip;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.internal.sound.SoundSource;
import java.math.RoundingMode;

/** The unit of a clip's time. Every usual frame rate, and the sound's rate, has a whole number of them to its period. */
public final class Flicks {
    public static final long PER_SECOND = 705_600_000;
    public static final long PER_SOUND_FRAME = PER_SECOND / SoundSource.RATE_HZ;

    /** Later than any run ends, and safe to add to. */
    public static final long NEVER = Long.MAX_VALUE / 4;

    private Flicks() {}

    /** The length of so many periods of a rate, rounded up. */
    public static long of(long periods, Ratio rateHz) {
        if (rateHz.denominator() <= Integer.MAX_VALUE && PER_SECOND * rateHz.denominator() % rateHz.numerator() == 0) {
            return Math.multiplyExact(periods, PER_SECOND * rateHz.denominator() / rateHz.numerator());
        }
        return Ratio.of(PER_SECOND).dividedBy(rateHz).times(periods, RoundingMode.CEILING);
    }

    public static long ofSeconds(double seconds) {
        return Math.round(seconds * PER_SECOND);
    }

    public static double toSeconds(long flicks) {
        return (double) flicks / PER_SECOND;
    }

    /** The nearest frame of sound. */
    public static long toSoundFrames(long flicks) {
        return Math.floorDiv(flicks + PER_SOUND_FRAME / 2, PER_SOUND_FRAME);
    }
}

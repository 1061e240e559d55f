package io.dotclock.transmission.internal.rf;

import io.dotclock.dsp.internal.Response;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.internal.Rates;
import java.util.Arrays;
import java.util.Locale;

/**
 * How a bare DAC reaches a channel. A tone that it makes at f also comes out at every multiple of its rate plus f, and
 * mirrored at every multiple less f, so it makes the channel where one of those falls in the right place.
 *
 * @param factor the DAC's samples to one of I/Q
 */
public record DacPlan(double rateHz, int factor, double visionHz) {
    /** Those that an FL2000 makes exactly. The lowest that will do is taken, since few computers can feed it the highest. */
    private static final int[] RATES_MHZ = {50, 100, 120, 138, 140, 150};

    /** What a channel takes up, about its vision carrier. */
    static final double BELOW_HZ = 1.9e6;

    static final double ABOVE_HZ = 7e6;

    /** The next image must be twice this away, for a tuner to part the two. */
    private static final double CLEARANCE_HZ = 3e6;

    private static final double MIN_IQ_RATE_HZ = 15e6;
    private static final double MIN_LEVEL_DB = -32;
    private static final double MAX_TILT_DB = 4;

    public static DacPlan choose(double visionHz) {
        return Arrays.stream(RATES_MHZ)
                .mapToObj(mhz -> new DacPlan(1e6 * mhz, (int) (1e6 * mhz / MIN_IQ_RATE_HZ), visionHz))
                .filter(DacPlan::isUsable)
                .findFirst()
                .orElseThrow(() -> new BadInputException("no rate of the FL2000 has a clear image at "
                        + Rates.megahertz(visionHz) + "; choose another channel, such as E4, US3 or 36"));
    }

    /** For a DAC whose crystal is a little off. */
    public DacPlan at(double trueRateHz) {
        return new DacPlan(trueRateHz, factor, visionHz);
    }

    /** As in {@code made at 39.25 MHz, upright, and taken from the image at 4 times the rate, 24.7 dB down}. */
    public String describe() {
        long multiple = Math.round(visionHz / rateHz);
        return "made at " + Rates.megahertz(Math.abs(madeHz())) + (madeHz() < 0 ? ", mirrored" : ", upright")
                + (multiple == 0
                        ? ""
                        : ", and taken from the image " + (madeHz() < 0 ? "below " : "above ")
                                + Rates.megahertz((double) multiple * rateHz))
                + String.format(Locale.ROOT, ", %.1f dB down", -decibels(0));
    }

    /** Where the DAC makes the vision carrier; negative if the channel must be mirrored there. */
    double madeHz() {
        return Math.IEEEremainder(visionHz, rateHz);
    }

    /** The DAC's own gain, so far above the vision carrier. */
    double gain(double hz) {
        return Response.held((visionHz + hz) / rateHz);
    }

    private double decibels(double hz) {
        return 20 * StrictMath.log10(gain(hz));
    }

    private boolean isUsable() {
        double middleHz = Math.abs(madeHz() + (ABOVE_HZ - BELOW_HZ) / 2);
        return Math.min(middleHz, rateHz / 2 - middleHz) >= (ABOVE_HZ + BELOW_HZ) / 2 + CLEARANCE_HZ
                && decibels(0) >= MIN_LEVEL_DB
                && Math.abs(decibels(ABOVE_HZ) - decibels(0)) <= MAX_TILT_DB;
    }
}

package io.dotclock.outputs.internal.device;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice.Setting;

/** A device's crystal, which may be known to run fast or slow. */
final class Crystal {
    private static final double MAX_PPM = 1000;

    private Crystal() {}

    static void check(double ppm) {
        if (!(Math.abs(ppm) <= MAX_PPM)) {
            throw new BadInputException(
                    Setting.CRYSTAL_ERROR.mention() + " " + ppm + " is out of range; a crystal is within 1000");
        }
    }

    /** The true rate, to a thousandth. */
    static Ratio rateHz(double reportedHz, double ppm) {
        return new Ratio(Math.round(reportedHz * (1000 + ppm / 1000)), 1000);
    }
}

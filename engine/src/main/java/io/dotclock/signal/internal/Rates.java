package io.dotclock.signal.internal;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.BadInputException;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** The sample rates that a signal can have. */
public final class Rates {
    public static final Ratio MIN_HZ = Ratio.of(32_000);
    public static final Ratio MAX_HZ = Ratio.of(200_000_000);

    /** Below this, sync can no longer be found. */
    public static final Ratio MIN_PICTURE_HZ = Ratio.of(1_000_000);

    /** Below this an edge would not fit in a porch, so lines are drawn at a multiple of the rate and filtered down. */
    public static final long MIN_DRAWING_HZ = 12_000_000;

    private Rates() {}

    public static void check(Ratio rateHz) {
        if (rateHz.compareTo(MIN_HZ) < 0 || rateHz.compareTo(MAX_HZ) > 0) {
            throw new BadInputException(
                    "a rate of " + rateHz + " samples a second is out of range; give 32k to 200M, such as 13.5M");
        }
    }

    public static void requirePicture(Ratio rateHz, Object target) {
        if (rateHz.compareTo(MIN_PICTURE_HZ) < 0) {
            throw new BadInputException("cannot decode " + target + ": a picture needs a rate of at least 1M");
        }
    }

    /** To at most three decimals, as in {@code 17.734 MS/s}. */
    public static String inWords(double hz) {
        boolean mega = hz >= 1e6;
        BigDecimal value = BigDecimal.valueOf(hz / (mega ? 1e6 : 1e3)).setScale(3, RoundingMode.HALF_UP);
        return value.stripTrailingZeros().toPlainString() + (mega ? " MS/s" : " kS/s");
    }

    /** To the kilohertz, as in {@code 591.25 MHz}. */
    public static String megahertz(double hz) {
        return BigDecimal.valueOf(hz / 1e6)
                        .setScale(3, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString() + " MHz";
    }
}

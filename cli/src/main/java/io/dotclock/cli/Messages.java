package io.dotclock.cli;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.StandardParameters;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Lines for the user, on standard error. */
record Messages(PrintWriter writer) {
    /** Set by the launcher, since Java cannot tell whether standard error is a terminal. */
    static final boolean ON_TERMINAL = Boolean.getBoolean("dotclock.terminal");

    private static final String CLEAR_LINE = "\r\033[K";

    /** Names from files and arguments may hold control characters, which must not reach the terminal. */
    void say(String message) {
        writer.println((ON_TERMINAL ? CLEAR_LINE : "") + "dotclock: " + message.replaceAll("\\p{Cc}", "?"));
    }

    void sayIfMonochrome(Standard standard, Ratio rateHz) {
        StandardParameters spec = StandardParameters.of(standard);
        if (!spec.carriesColour(rateHz)) {
            say("the signal is monochrome: " + rate(rateHz.toDouble()) + " is too low for " + standard
                    + "'s colour subcarrier, which needs "
                    + rate(spec.minColourRateHz().toDouble()));
        }
    }

    /** Shows a line that the next one replaces. */
    void status(String line) {
        writer.print(CLEAR_LINE + line);
        writer.flush();
    }

    /** To at most three decimals, as in {@code 17.734 MS/s}. */
    static String rate(double hz) {
        boolean mega = hz >= 1e6;
        BigDecimal value = BigDecimal.valueOf(hz / (mega ? 1e6 : 1e3)).setScale(3, RoundingMode.HALF_UP);
        return value.stripTrailingZeros().toPlainString() + (mega ? " MS/s" : " kS/s");
    }
}

package io.dotclock.formats.internal.bus;

import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice.Setting;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A sample rate as sigrok writes it: {@code 24 MHz}, {@code 1.5 kHz} or {@code 1000000}. */
final class SigrokRate {
    private static final Pattern RATE = Pattern.compile("(?i)\\s*(\\d{1,12}(?:[.,]\\d{1,9})?)\\s*([kmg]?)(?:hz)?\\W*");

    private SigrokRate() {}

    /** Zero if the text is not a rate. */
    static double hz(String text) {
        Matcher rate = RATE.matcher(text);
        if (!rate.matches()) {
            return 0;
        }
        int thousands =
                rate.group(2).isEmpty() ? 0 : 1 + "kmg".indexOf(rate.group(2).toLowerCase(Locale.ROOT));
        return Double.parseDouble(rate.group(1).replace(',', '.') + "e" + 3 * thousands);
    }

    /** The user's rate goes before the file's. */
    static double chooseHz(String file, double statedHz, CaptureOptions options) {
        double hz = options.rateHz() != null ? options.rateHz().toDouble() : statedHz;
        if (hz < 1) {
            throw new BadInputException(file + " has no times and no sample rate; give the rate, as in "
                    + Setting.CAPTURE_RATE.mention() + " 4M");
        }
        return hz;
    }
}

package io.dotclock.signal;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A frame's label, as in SMPTE 12M.
 *
 * @param dropFrame whether labels 00 and 01 are skipped in nine minutes of ten, so that 29.97 frames a second keep time
 */
public record Timecode(int hours, int minutes, int seconds, int frames, boolean dropFrame) {
    public static final Timecode ZERO = new Timecode(0, 0, 0, 0, false);

    private static final Pattern FORM = Pattern.compile("(\\d{1,2})[:;.](\\d\\d)[:;.](\\d\\d)([:;.,])(\\d\\d)");

    /** Throws a {@link BadInputException} if a part is out of range. */
    public Timecode {
        if ((hours | minutes | seconds | frames) < 0 || hours > 23 || minutes > 59 || seconds > 59 || frames > 29) {
            throw new BadInputException("time code runs from 00:00:00:00 to 23:59:59:29");
        }
    }

    /** {@code 10:00:00:00}, or {@code 10:00:00;00} for drop frame. */
    public static Timecode parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw new BadInputException(
                    "'" + text + "' is no time code; write it like 10:00:00:00, or 10:00:00;00 for drop frame");
        }
        return new Timecode(
                Integer.parseInt(parts.group(1)),
                Integer.parseInt(parts.group(2)),
                Integer.parseInt(parts.group(3)),
                Integer.parseInt(parts.group(5)),
                !parts.group(4).equals(":"));
    }

    /** The frames since 00:00:00:00, at 25 or 30 labels a second. */
    public long frameNumber(int labelsPerSecond) {
        long wholeMinutes = 60L * hours + minutes;
        return (60 * wholeMinutes + seconds) * labelsPerSecond
                + frames
                - (dropFrame ? 2 * (wholeMinutes - wholeMinutes / 10) : 0);
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT, "%02d:%02d:%02d%c%02d", hours, minutes, seconds, dropFrame ? ';' : ':', frames);
    }
}

package io.dotclock.formats.internal.bus;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The cells of a time column: bare numbers, numbers with a unit, or ISO 8601 dates, which count from the first. */
final class CsvTimes {
    /** U+FFFD is what becomes of the micro sign in a file saved as Latin-1. */
    static final String UNIT = "(?:[munpfµμ\uFFFD]|milli|micro|nano|pico|femto)?(?:seconds?|secs?|s)";

    private static final Pattern WITH_UNIT =
            Pattern.compile("(?i)([-+−]?[\\d.,][\\d.,' ]{0,40}(?:e[-+]?\\d{1,3})?) ?(" + UNIT + ")");
    private static final Pattern DATE = Pattern.compile(
            "(?i)(\\d{4}-\\d\\d-\\d\\d)[T ](\\d\\d:\\d\\d:\\d\\d)(?:[.,](\\d{1,18}))? ?(Z|[-+]\\d\\d(?::?\\d\\d)?)?");

    private final double nanosPerBareUnit;
    private OptionalLong firstEpochSecond = OptionalLong.empty();

    CsvTimes(double nanosPerBareUnit) {
        this.nanosPerBareUnit = nanosPerBareUnit;
    }

    /** Whether the cell can be nothing but a time, whatever its column is called. */
    static boolean isPlainlyATime(String cell) {
        return WITH_UNIT.matcher(cell).matches() || isDate(cell);
    }

    static boolean isDate(String cell) {
        return DATE.matcher(cell).matches();
    }

    /** For a unit that matches {@link #UNIT}. */
    static double nanosPer(String unit) {
        String lowerCase = unit.toLowerCase(Locale.ROOT);
        return switch (lowerCase.startsWith("micro") ? 'u' : lowerCase.charAt(0)) {
            case 's' -> 1e9;
            case 'm' -> 1e6;
            case 'n' -> 1;
            case 'p' -> 1e-3;
            case 'f' -> 1e-6;
            default -> 1e3;
        };
    }

    /** NaN if the cell is not a time. */
    double nanos(String cell) {
        try {
            if (cell.indexOf(':') >= 0) {
                Matcher date = DATE.matcher(cell);
                return date.matches() ? nanosOfDate(date) : Double.NaN;
            }
            if (!cell.isEmpty() && Character.isLetter(cell.charAt(cell.length() - 1))) {
                Matcher amount = WITH_UNIT.matcher(cell);
                return amount.matches() ? number(amount.group(1)) * nanosPer(amount.group(2)) : Double.NaN;
            }
            return number(cell) * nanosPerBareUnit;
        } catch (NumberFormatException | DateTimeException e) {
            return Double.NaN;
        }
    }

    /** A double cannot hold the nanoseconds since 1970, so the whole seconds are subtracted first. */
    private double nanosOfDate(Matcher date) {
        ZoneOffset offset =
                ZoneOffset.of(Objects.requireNonNullElse(date.group(4), "Z").toUpperCase(Locale.ROOT));
        long second = LocalDateTime.parse(date.group(1) + "T" + date.group(2)).toEpochSecond(offset);
        if (firstEpochSecond.isEmpty()) {
            firstEpochSecond = OptionalLong.of(second);
        }
        return (second - firstEpochSecond.getAsLong()) * 1e9
                + Double.parseDouble("0." + Objects.requireNonNullElse(date.group(3), "0") + "e9");
    }

    /** Spaces and apostrophes group digits. Of a point and a comma, the later is the decimal mark. */
    private static double number(String text) {
        String digits = text.replace(" ", "").replace("'", "").replace('−', '-');
        int point = digits.lastIndexOf('.');
        int comma = digits.lastIndexOf(',');
        if (point >= 0 && comma >= 0) {
            digits = digits.replace(point < comma ? "." : ",", "");
        }
        return new BigDecimal(digits.replace(',', '.')).doubleValue();
    }
}

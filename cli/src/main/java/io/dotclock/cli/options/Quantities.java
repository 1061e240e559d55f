package io.dotclock.cli.options;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Standard;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads frequencies and durations, exactly. An error names the option and the value. */
public final class Quantities {
    private static final String NUMBER = "((?:\\d{1,18}\\.?\\d{0,18}|\\.\\d{1,18})(?:e[+-]?\\d{1,2})?)";
    private static final Pattern FREQUENCY = Pattern.compile(NUMBER + " ?(fsc|[kmg]?)(?:hz|s/s|sps)?");
    private static final Pattern FRACTION = Pattern.compile("(\\d{1,15})/([1-9]\\d{0,5})");
    private static final Pattern DURATION = Pattern.compile(NUMBER + " ?(us|ms|s|m|min|h|)");
    private static final Pattern CLOCK = Pattern.compile("(?:(\\d{1,3}):)?(\\d{1,4}):([0-5]\\d(?:\\.\\d{1,6})?)");
    private static final BigDecimal MAX_HZ = new BigDecimal("1e12");
    private static final BigDecimal MAX_SECONDS = BigDecimal.valueOf(366 * 86_400);

    private Quantities() {}

    /** A sample rate that a signal can have. A multiple of the subcarrier needs a standard. */
    public static Ratio rateHz(String option, String text, @Nullable Standard standard) {
        Ratio rateHz = frequencyHz(option, text, standard);
        try {
            SignalInfo.checkRate(rateHz);
        } catch (BadInputException e) {
            throw new BadInputException(option + " " + text + ": " + e.getMessage(), e);
        }
        return rateHz;
    }

    /** {@code 13.5M}, {@code 13.5e6}, {@code 157500000/11} or {@code 4fsc}; decimals count to a millionth. */
    static Ratio frequencyHz(String option, String text, @Nullable Standard standard) {
        Matcher fraction = FRACTION.matcher(text);
        if (fraction.matches()) {
            return new Ratio(Long.parseLong(fraction.group(1)), Long.parseLong(fraction.group(2)));
        }
        Matcher matcher = FREQUENCY.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!matcher.matches()) {
            throw new BadInputException(
                    option + " '" + text + "' is not a frequency; write it like 13.5M, 13.5e6, 13500000 or 4fsc");
        }
        String unit = matcher.group(2);
        int exponent = switch (unit) {
            case "k" -> 3;
            case "m" -> 6;
            case "g" -> 9;
            default -> 0;
        };
        BigDecimal value = new BigDecimal(matcher.group(1)).scaleByPowerOfTen(exponent);
        if (value.compareTo(unit.equals("fsc") ? BigDecimal.valueOf(1000) : MAX_HZ) > 0) {
            throw new BadInputException(option + " " + text + " is far out of range; write it like 13.5M or 4fsc");
        }
        if (!unit.equals("fsc")) {
            return Ratio.of(value.setScale(6, RoundingMode.HALF_UP));
        }
        if (standard == null) {
            throw new BadInputException(option + " " + text + " needs --standard, to know the subcarrier");
        }
        return standard.subcarrierHz().times(Ratio.of(value.setScale(3, RoundingMode.HALF_UP)));
    }

    /** A {@link #time} of more than zero. */
    public static Ratio seconds(String option, String text) {
        Ratio seconds = time(option, text);
        if (seconds.numerator() == 0) {
            throw outOfRange(option, text);
        }
        return seconds;
    }

    /** {@code 10s}, {@code 500ms}, {@code 2min}, {@code 1h} or {@code 1:02:30.5}, in seconds; a bare number is seconds. */
    static Ratio time(String option, String text) {
        Matcher clock = CLOCK.matcher(text.strip());
        if (clock.matches()) {
            long minutes = 60 * Long.parseLong(Objects.requireNonNullElse(clock.group(1), "0"))
                    + Long.parseLong(clock.group(2));
            return Ratio.of(new BigDecimal(clock.group(3)).add(BigDecimal.valueOf(60 * minutes)));
        }
        Matcher matcher = DURATION.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!matcher.matches()) {
            throw new BadInputException(
                    option + " '" + text + "' is not a duration; write it like 10s, 500ms, 2min or 1h");
        }
        String each = switch (matcher.group(2)) {
            case "us" -> "1e-6";
            case "ms" -> "1e-3";
            case "m", "min" -> "60";
            case "h" -> "3600";
            default -> "1";
        };
        BigDecimal seconds =
                new BigDecimal(matcher.group(1)).multiply(new BigDecimal(each)).setScale(9, RoundingMode.HALF_UP);
        if (seconds.compareTo(MAX_SECONDS) > 0) {
            throw outOfRange(option, text);
        }
        return Ratio.of(seconds);
    }

    /** A number that may be followed by one of some units. {@code example} shows how to write one. */
    static double number(String option, String text, String units, String example) {
        Matcher matcher = Pattern.compile("([+-]?" + NUMBER + ") ?(?:" + units + "|)")
                .matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!matcher.matches()) {
            throw new BadInputException(option + " '" + text + "' is not understood; write it like " + example);
        }
        return Double.parseDouble(matcher.group(1));
    }

    /** {@code 5%} or {@code 5}, as 0.05. A bare number below 1 might be meant as either, and is refused. */
    static double share(String option, String text) {
        double percent = number(option, text, "%", "5%");
        if (percent > 0 && percent < 1 && !text.endsWith("%")) {
            throw new BadInputException(option + " " + text + " needs its unit; write it like 5%");
        }
        return percent / 100;
    }

    /** {@code 16:9}, {@code 16/9} or {@code 1.78}. */
    static double aspect(String option, String text) {
        String[] sides = text.split("[:/x]", 2);
        return number(option, sides[0], "", "16:9") / (sides.length == 1 ? 1 : number(option, sides[1], "", "16:9"));
    }

    private static BadInputException outOfRange(String option, String text) {
        return new BadInputException(option + " " + text + " is out of range; give more than zero and at most a year");
    }
}

package io.dotclock.formats;

import io.dotclock.formats.internal.TextFile;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Tape;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A tape's settings as text, such as {@code vhs-lp,worn,tracking=30%}. */
public final class TapeSettings {
    private static final Pattern AMOUNT = Pattern.compile("([+-]?(?:\\d{1,16}\\.?\\d{0,9}|\\.\\d{1,9}))(\\S*)");
    /** Other units for an amount, and what they are in its own. */
    private static final Map<String, Double> CONVERSIONS = Map.of(
            "us>ns", 1e3, "ns>us", 1e-3, "khz>mhz", 1e-3, "k>mhz", 1e-3, "m>mhz", 1.0, "k>khz", 1.0, "°>deg", 1.0);

    private static final Map<String, UnaryOperator<Tape>> WORDS = new LinkedHashMap<>();
    private static final Map<String, Tape.Part> PARTS = new LinkedHashMap<>();

    static {
        for (Tape.Format format : Tape.Format.values()) {
            WORDS.put(nameOf(format), tape -> tape.with(format));
        }
        WORDS.put("worn", tape -> tape.with(Tape.Part.WEAR, 60));
        WORDS.put("copy", tape -> tape.with(Tape.Part.GENERATIONS, 3));
        WORDS.put("mistracked", tape -> tape.with(Tape.Part.TRACKING, 50));
        for (Tape.Mode mode : Tape.Mode.values()) {
            WORDS.put(nameOf(mode), tape -> tape.with(mode));
        }
        for (Tape.Part part : Tape.Part.values()) {
            PARTS.put(nameOf(part), part);
        }
    }

    private TapeSettings() {}

    /** The settings that take no amount: formats, conditions and modes. */
    public static List<String> words() {
        return List.copyOf(WORDS.keySet());
    }

    /**
     * Applies settings, which commas or spaces part, from left to right.
     *
     * @throws BadInputException if one is not understood
     */
    public static Tape apply(String settings, Tape to) {
        Tape tape = to;
        String tidy = settings.toLowerCase(Locale.ROOT)
                .replaceAll("\\s+", " ")
                .replace('_', '-')
                .replace('\u2212', '-')
                .replaceAll("[µμ]", "u")
                .replaceAll(" ?[=:] ?", "=")
                .replaceAll("(?<=\\d) (?=%|°|/s|(?:db|[mk]hz|[nu]s|deg)\\b)", "");
        for (String setting : tidy.strip().split("[, ]+", -1)) {
            String[] sides = setting.split("=", 2);
            UnaryOperator<Tape> word = WORDS.get(usualName(setting));
            Tape.Part part = PARTS.get(sides[0]);
            if (word == null && part == null) {
                List<String> names = Stream.concat(WORDS.keySet().stream(), PARTS.keySet().stream())
                        .toList();
                throw new BadInputException("a tape has no setting " + TextFile.quote(setting)
                        + Spelling.suggestion(sides[0], names).orElse("; it has " + String.join(", ", names)));
            }
            tape = part != null
                    ? set(tape, part, sides.length > 1 ? sides[1] : "")
                    : Objects.requireNonNull(word).apply(tape);
        }
        return tape;
    }

    private static String usualName(String word) {
        return switch (word) {
            case "vhs-sp", "sp" -> "vhs";
            case "lp" -> "vhs-lp";
            case "ep", "slp", "vhs-slp" -> "vhs-ep";
            case "s-vhs" -> "svhs";
            case "beta" -> "betamax";
            default -> word;
        };
    }

    private static Tape set(Tape tape, Tape.Part part, String text) {
        Matcher given = AMOUNT.matcher(text);
        String unit = part.unit().toLowerCase(Locale.ROOT);
        try {
            return tape.with(
                    part,
                    !given.matches()
                            ? Double.NaN
                            : Double.parseDouble(given.group(1))
                                    * (given.group(2).isEmpty()
                                                    || given.group(2).equals(unit)
                                            ? 1
                                            : CONVERSIONS.getOrDefault(given.group(2) + ">" + unit, Double.NaN)));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "a tape's " + nameOf(part) + " cannot be " + TextFile.quote(text) + "; write " + nameOf(part)
                            + (unit.isEmpty() ? "=N, a whole number from " : "=AMOUNT, from ") + plain(part.min())
                            + " to " + (plain(part.max()) + " " + part.unit()).strip(),
                    e);
        }
    }

    private static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}

package io.dotclock.formats.internal.bus;

import io.dotclock.bus.Script;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.formats.internal.Tokens;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice.Setting;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the lines of a bus script: one transfer of hex words to a line, or {@code wait}, or {@code reset}. */
public final class ScriptParser {
    private static final Pattern WAIT =
            Pattern.compile("wait[\\s,;]*(\\d{1,15}(?:[.,]\\d{1,15})?|\\.\\d{1,15})[\\s,;]*([a-zµμ]+)[\\s,;]*");
    private static final Map<String, Long> NANOS_PER_UNIT = Map.of(
            "ns",
            1L,
            "us",
            1000L,
            "µs",
            1000L,
            "μs",
            1000L,
            "ms",
            1_000_000L,
            "s",
            1_000_000_000L,
            "min",
            60_000_000_000L);
    private static final double MAX_SECONDS = 366 * 86_400;

    private final Function<String, BadInputException> errors;
    private final int wordBits;
    private double roughSeconds;

    /** {@code errors} makes the exception for a cause. */
    public ScriptParser(Function<String, BadInputException> errors, int wordBits) {
        this.errors = errors;
        this.wordBits = wordBits;
    }

    /** Returns what adds the line to a script. */
    public Consumer<Script> parse(String text) {
        String line = Tokens.withoutComment(text);
        List<String> tokens = Tokens.split(line);
        if (tokens.isEmpty()) {
            return script -> {};
        }
        if (tokens.get(0).toLowerCase(Locale.ROOT).startsWith("wait")) {
            String lowerCase = line.toLowerCase(Locale.ROOT);
            return parseWait(lowerCase.substring(lowerCase.indexOf("wait")));
        }
        if (tokens.size() == 1 && tokens.get(0).equalsIgnoreCase("reset")) {
            return Script::reset;
        }
        int[] words = tokens.stream().mapToInt(this::word).toArray();
        return script -> script.transfer(words);
    }

    private int word(String token) {
        int word = Tokens.hex(token);
        if (word < 0) {
            throw errors.apply(
                    TextFile.quote(token) + " is not a hex word; a line holds hex words, 'wait 500ms' or 'reset'");
        }
        if (word >= 1 << wordBits) {
            throw errors.apply(TextFile.quote(token) + " does not fit the " + wordBits
                    + " bits that this chip takes; check " + Setting.CHIP.mention());
        }
        return word;
    }

    private Consumer<Script> parseWait(String line) {
        Matcher wait = WAIT.matcher(line);
        if (!wait.matches()) {
            throw errors.apply(
                    TextFile.quote(line) + " needs an amount and a unit, such as 'wait 500ms' or 'wait 2 fields'");
        }
        if (wait.group(1).matches("[1-9]\\d{0,2},\\d{3}")) {
            throw errors.apply("the comma in '" + wait.group(1)
                    + "' could mark decimals or thousands; use a point or leave it out");
        }
        BigDecimal amount = new BigDecimal(wait.group(1).replace(',', '.'));
        String unit = wait.group(2);
        Long nanos = NANOS_PER_UNIT.get(unit);
        if (nanos != null) {
            count(amount, nanos / 1e9);
            return script ->
                    script.waitNanos(amount.multiply(BigDecimal.valueOf(nanos)).longValue());
        }
        if (unit.matches("lines?")) {
            long lines = whole(amount, 64e-6);
            return script -> script.waitLines(lines);
        }
        if (unit.matches("fields?|frames?")) {
            long fields = unit.startsWith("field") ? whole(amount, 0.02) : 2 * whole(amount, 0.04);
            return script -> script.waitFields(fields);
        }
        throw errors.apply(TextFile.quote(unit) + " is not a unit; use ns, us, ms, s, min, lines, fields or frames");
    }

    private long whole(BigDecimal amount, double secondsEach) {
        if (amount.stripTrailingZeros().scale() > 0) {
            throw errors.apply("lines and fields are counted whole, so " + amount + " will not do");
        }
        count(amount, secondsEach);
        return amount.longValue();
    }

    private void count(BigDecimal amount, double secondsEach) {
        roughSeconds += amount.doubleValue() * secondsEach;
        if (roughSeconds > MAX_SECONDS) {
            throw errors.apply("the waits add up to more than a year");
        }
    }
}

package io.dotclock.formats.internal.bus;

import io.dotclock.bus.Pin;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.formats.internal.bus.VcdHeader.Bit;
import io.dotclock.signal.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * A value change dump (IEEE 1364), plain or extended, with the nine values of VHDL (IEEE 1164). The chip's inputs have
 * pull-ups, so a floating level is high; an unknown one counts as high too.
 */
final class VcdCapture implements Capture {
    private static final String LOW = "0Ll";
    private static final String HIGH = "1HhZz";
    private static final String UNKNOWN = "XxUuWw-";

    /** The states of a port in extended VCD, which also tell the side that drives it. */
    private static final String PORT_LOW = "0DdLl";

    private static final String PORT_HIGH = "1UuHhZTFf";
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,30}(\\.\\d{1,30})?");

    private enum Level {
        LOW,
        HIGH,
        UNKNOWN
    }

    private final TextFile file;
    private final VcdWords words;
    private final double nanosPerTick;
    private final Wiring wiring;
    private final List<Bit> bits;
    private final Map<String, List<Integer>> channelsByCode = new HashMap<>();
    private final Level[] channelLevels;
    private boolean ended;
    private double ticks;
    private double nextTicks;
    private int levels = Pin.ALL_HIGH;

    private long unknownBits;
    private long firstUnknownNanos;
    private long dumpOffNanos = -1;
    private boolean hasGap;
    private boolean cutOff;

    VcdCapture(TextFile file, CaptureOptions options) {
        this.file = file;
        words = new VcdWords(file);
        VcdHeader header = new VcdHeader(file, words, options);
        nanosPerTick = header.nanosPerTick();
        wiring = new Wiring(file.name(), header.channels(), header.origin(), options.pins());
        bits = header.bits();
        channelLevels = new Level[bits.size()];
        Arrays.fill(channelLevels, Level.UNKNOWN);
        for (int channel = 0; channel < bits.size(); channel++) {
            channelsByCode
                    .computeIfAbsent(bits.get(channel).code(), code -> new ArrayList<>())
                    .add(channel);
        }
    }

    @Override
    public boolean next() {
        if (ended) {
            return false;
        }
        ticks = nextTicks;
        while (!ended && nextTicks <= ticks) {
            String word = words.next();
            ended = word == null;
            if (word != null) {
                read(word);
            }
        }
        int before = levels;
        levels = wiring.levels(channel -> channelLevels[channel] != Level.LOW);
        if (Wiring.clocksIn(before, levels)
                && !isUnknown(Pin.CS)
                && (isUnknown(Pin.SCLK) || isUnknown(Pin.SIN))
                && unknownBits++ == 0) {
            firstUnknownNanos = nanos();
        }
        return true;
    }

    @Override
    public long nanos() {
        return Math.round(ticks * nanosPerTick);
    }

    @Override
    public int levels() {
        return levels;
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>(wiring.notes());
        if (unknownBits > 0) {
            notes.add("SIN or SCLK was unknown, and was taken as high, for " + unknownBits
                    + (unknownBits == 1 ? " bit at " : " bits, the first at ") + seconds(firstUnknownNanos));
        }
        if (hasGap) {
            notes.add("the dump has a gap ($dumpoff at " + seconds(dumpOffNanos) + "), so traffic may be missing");
        }
        if (cutOff) {
            notes.add("the dump is cut off after " + seconds(nanos()));
        }
        return notes;
    }

    @Override
    public void close() {
        file.close();
    }

    private void read(String word) {
        switch (word.charAt(0)) {
            case '#' -> readTime(word);
            case '$' -> readCommand(word.toLowerCase(Locale.ROOT));
            case 'b', 'B', 'r', 'R', 's', 'S' -> change(nextWord(), word.substring(1), LOW, HIGH);
            case 'p' -> {
                // Two strengths stand between a port's state and its code.
                nextWord();
                nextWord();
                change(nextWord(), word.substring(1), PORT_LOW, PORT_HIGH);
            }
            default -> {
                if (level(word.charAt(0), LOW, HIGH) == Level.UNKNOWN && UNKNOWN.indexOf(word.charAt(0)) < 0) {
                    throw file.error(TextFile.quote(word) + " is neither a time nor a change of value");
                }
                change(word.length() > 1 ? word.substring(1) : nextWord(), word.substring(0, 1), LOW, HIGH);
            }
        }
    }

    private void readCommand(String command) {
        switch (command) {
            case "$comment", "$attrbegin", "$vcdclose" -> words.section();
            case "$dumpoff", "$dumpportsoff" -> dumpOffNanos = hasGap ? dumpOffNanos : nanos();
            case "$dumpon", "$dumpportson" -> hasGap |= dumpOffNanos >= 0 && nanos() > dumpOffNanos;
            default -> {}
        }
    }

    private void readTime(String word) {
        double time = ticks(word);
        if (time < ticks) {
            // Only as the last word is it a file that was cut off.
            BadInputException refusal =
                    file.error(time < 0 ? TextFile.quote(word) + " is not a time" : "time goes backwards");
            if (words.next() != null) {
                throw refusal;
            }
            cutOff = true;
        } else if (time * nanosPerTick > MAX_NANOS) {
            throw file.error("the capture is longer than a year");
        }
        nextTicks = time;
    }

    /** Negative if it is not a time. Migen writes fractions of a tick. */
    private static double ticks(String word) {
        try {
            return (double) Long.parseLong(word, 1, word.length(), 10);
        } catch (NumberFormatException e) {
            return DECIMAL.matcher(word.substring(1)).matches() ? Double.parseDouble(word.substring(1)) : -1;
        }
    }

    private String nextWord() {
        String word = words.next();
        cutOff |= word == null;
        return Objects.requireNonNullElse(word, "");
    }

    private void change(String code, String value, String low, String high) {
        List<Integer> channels = channelsByCode.get(code);
        if (channels != null) {
            for (int channel : channels) {
                channelLevels[channel] = level(digit(value, bits.get(channel).position()), low, high);
            }
        }
    }

    /** A short value is extended to the left: with zeros after a 1, and otherwise with its first digit. */
    private static char digit(String value, int position) {
        if (position < value.length()) {
            return value.charAt(value.length() - 1 - position);
        }
        return value.isEmpty() ? 'x' : value.charAt(0) == '1' ? '0' : value.charAt(0);
    }

    private static Level level(char digit, String low, String high) {
        return low.indexOf(digit) >= 0 ? Level.LOW : high.indexOf(digit) >= 0 ? Level.HIGH : Level.UNKNOWN;
    }

    private boolean isUnknown(Pin pin) {
        return channelLevels[wiring.channelOf(pin)] == Level.UNKNOWN;
    }

    private static String seconds(long nanos) {
        return String.format(Locale.ROOT, "%.9f s", nanos / 1e9);
    }
}

package io.dotclock.formats.internal.bus;

import io.dotclock.bus.Pin;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.signal.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A value change dump (IEEE 1364), from sigrok, PulseView or a simulator. Unknown and floating levels count as high. */
final class VcdCapture implements Capture {
    private static final Pattern START = Pattern.compile("(?i)\\s*\\$(date|version|comment|timescale|scope|var)\\b.*");
    private static final Pattern TIMESCALE = Pattern.compile("(?i)(\\d{1,9})([munpf]?)s");

    private final TextFile file;
    private final Map<String, Integer> pinMasksById = new HashMap<>();
    private double nanosPerTick = 1;
    private String line = "";
    private int column;
    private boolean ended;
    private long ticks;
    private long nextTicks;
    private int levels = Pin.ALL_HIGH;

    VcdCapture(TextFile file, CaptureOptions options) {
        this.file = file;
        Map<String, String> namesById = readHeader();
        List<String> ids = List.copyOf(namesById.keySet());
        Wiring wiring = new Wiring(file.name(), List.copyOf(namesById.values()), options.pins());
        for (Pin pin : Pin.values()) {
            if (wiring.channelOf(pin) >= 0) {
                pinMasksById.put(ids.get(wiring.channelOf(pin)), pin.mask());
            }
        }
    }

    static boolean mayStartWith(String line) {
        return START.matcher(line).matches();
    }

    @Override
    public boolean next() {
        if (ended) {
            return false;
        }
        ticks = nextTicks;
        for (String token = token(); token != null; token = token()) {
            switch (token.charAt(0)) {
                case '#' -> {
                    long time = time(token);
                    if (time < ticks) {
                        // Only as the last word is it a file that was cut off.
                        BadInputException backwards = file.error("time goes backwards");
                        if (token() != null) {
                            throw backwards;
                        }
                    }
                    nextTicks = time;
                    if (nextTicks > ticks) {
                        return true;
                    }
                }
                case '0', '1', 'x', 'X', 'z', 'Z' -> change(token.substring(1), token.charAt(0));
                case 'b', 'B', 'r', 'R', 's', 'S' ->
                    change(Objects.requireNonNullElse(token(), ""), token.charAt(token.length() - 1));
                case '$' -> {
                    if (token.equalsIgnoreCase("$comment")) {
                        section();
                    }
                }
                default -> throw file.error(TextFile.quote(token) + " is neither a time nor a change of value");
            }
        }
        ended = true;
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
    public void close() {
        file.close();
    }

    /** Returns the one-bit variables. A simulator lists one wire in every scope that it passes through. */
    private Map<String, String> readHeader() {
        Map<String, String> namesById = new LinkedHashMap<>();
        for (String token = token(); token != null; token = token()) {
            List<String> words = token.startsWith("$") ? section() : List.of();
            switch (token.toLowerCase(Locale.ROOT)) {
                case "$enddefinitions" -> {
                    return namesById;
                }
                case "$timescale" -> readTimescale(String.join("", words));
                case "$var" -> {
                    if (words.size() >= 4 && words.get(1).equals("1")) {
                        String name = String.join(" ", words.subList(3, words.size()));
                        namesById.merge(words.get(2), name, (first, other) -> Wiring.namesAPin(first) ? first : other);
                    }
                }
                default -> {}
            }
        }
        throw file.error("the file ends before $enddefinitions, so it is not a whole VCD file");
    }

    private void readTimescale(String text) {
        Matcher scale = TIMESCALE.matcher(text);
        if (!scale.matches() || Long.parseLong(scale.group(1)) == 0) {
            throw file.error(TextFile.quote(text) + " is not a timescale such as 1 ns");
        }
        int thousandths = scale.group(2).isEmpty()
                ? 0
                : 1 + "munpf".indexOf(scale.group(2).toLowerCase(Locale.ROOT));
        nanosPerTick = Double.parseDouble(scale.group(1) + "e" + (9 - 3 * thousandths));
    }

    private long time(String token) {
        long time;
        try {
            time = Long.parseLong(token, 1, token.length(), 10);
        } catch (NumberFormatException e) {
            throw file.error(TextFile.quote(token) + " is not a time");
        }
        if (time * nanosPerTick > MAX_NANOS) {
            throw file.error("the capture is longer than a year");
        }
        return time;
    }

    private void change(String id, char value) {
        int mask = pinMasksById.getOrDefault(id, 0);
        levels = value == '0' ? levels & ~mask : levels | mask;
    }

    /** The first words up to {@code $end}; only a comment has more. */
    private List<String> section() {
        List<String> words = new ArrayList<>();
        for (String token = token(); token != null && !token.equalsIgnoreCase("$end"); token = token()) {
            if (words.size() < 16) {
                words.add(token);
            }
        }
        return words;
    }

    private @Nullable String token() {
        while (true) {
            while (column < line.length() && line.charAt(column) <= ' ') {
                column++;
            }
            int start = column;
            while (column < line.length() && line.charAt(column) > ' ') {
                column++;
            }
            if (column > start) {
                return line.substring(start, column);
            }
            String next = file.readLine();
            if (next == null) {
                return null;
            }
            line = next;
            column = 0;
        }
    }
}

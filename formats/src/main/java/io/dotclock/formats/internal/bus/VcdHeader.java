package io.dotclock.formats.internal.bus;

import io.dotclock.formats.internal.TextFile;
import io.dotclock.formats.internal.bus.Net.Name;
import io.dotclock.formats.internal.bus.Wiring.Origin;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The declarations of a value change dump: its unit of time and its nets. */
final class VcdHeader {
    /** A bit of the variable with this identifier code, counted from the right of its value. */
    record Bit(String code, int position) {}

    private static final Pattern START = Pattern.compile("(?i)\\s*\\$(date|version|comment|timescale|scope|var)\\b.*");
    private static final Pattern TIMESCALE = Pattern.compile("(?i)(\\d{1,9}(?:\\.\\d{1,9})?)([munpf]?)s(?:ec)?");
    private static final Pattern ANALYSER =
            Pattern.compile("(?i)sigrok|pulseview|dsview|saleae|kingst|chronovu|digilent|logic analy[sz]er");
    private static final Pattern NOT_LOGIC = Pattern.compile("(?i)event|string|(short)?real.*");
    private static final Pattern RANGE = Pattern.compile("\\[(-?\\d{1,9}):(-?\\d{1,9})]$");
    private static final Pattern CHOSEN_BIT = Pattern.compile("(\\w{1,200}+) ?[\\[(](\\d{1,9})[\\])]");
    private static final int MAX_SCOPE_LENGTH = 4096;

    private final TextFile file;
    private final Map<Bit, List<Name>> names = new LinkedHashMap<>();
    private final List<String> outerScopes = new ArrayList<>();

    /** A design has too many vectors to list bit by bit, so only the bits that the user names become channels. */
    private final List<Map.Entry<String, Integer>> chosenBits;

    private String scope = "";
    private double nanosPerTick = 1;
    private Origin origin = Origin.SIMULATION;

    /** Leaves the words after {@code $enddefinitions}, or after {@code $dumpvars} since Migen writes only that. */
    VcdHeader(TextFile file, VcdWords words, CaptureOptions options) {
        this.file = file;
        chosenBits = CHOSEN_BIT
                .matcher(options.pins().toLowerCase(Locale.ROOT))
                .results()
                .map(bit -> Map.entry(bit.group(1), Integer.valueOf(bit.group(2))))
                .toList();
        for (String word = words.next(); word != null; word = words.next()) {
            if (word.equalsIgnoreCase("$dumpvars")) {
                return;
            }
            List<String> section = word.startsWith("$") && !word.equalsIgnoreCase("$end") ? words.section() : List.of();
            switch (word.toLowerCase(Locale.ROOT)) {
                case "$enddefinitions" -> {
                    return;
                }
                case "$version", "$comment" -> readWriter(String.join(" ", section));
                case "$timescale" -> readTimescale(String.join("", section));
                case "$scope" -> enter(section.size() > 1 ? section.get(1) : "");
                case "$upscope" -> scope = outerScopes.isEmpty() ? "" : outerScopes.remove(outerScopes.size() - 1);
                case "$var" -> declare(section);
                default -> {}
            }
        }
        throw file.error("the file ends before $enddefinitions, so it is not a whole VCD file");
    }

    static boolean mayStartWith(String line) {
        return START.matcher(line).matches();
    }

    double nanosPerTick() {
        return nanosPerTick;
    }

    /** A simulation, unless the file names an analyser's software. */
    Origin origin() {
        return origin;
    }

    List<Net> channels() {
        return names.values().stream().map(Net::new).toList();
    }

    /** In the order of the channels. */
    List<Bit> bits() {
        return List.copyOf(names.keySet());
    }

    private void readWriter(String text) {
        if (ANALYSER.matcher(text).find()) {
            origin = Origin.ANALYSER;
        }
    }

    private void readTimescale(String text) {
        Matcher scale = TIMESCALE.matcher(text);
        if (!scale.matches() || Double.parseDouble(scale.group(1)) == 0) {
            throw file.error(TextFile.quote(text) + " is not a timescale such as 1 ns");
        }
        int thousandths = scale.group(2).isEmpty()
                ? 0
                : 1 + "munpf".indexOf(scale.group(2).toLowerCase(Locale.ROOT));
        nanosPerTick = Double.parseDouble(scale.group(1) + "e" + (9 - 3 * thousandths));
    }

    /** Verilator's outermost scope may have no name, and sigrok's is only its signature. */
    private void enter(String name) {
        outerScopes.add(scope);
        if (name.startsWith("libsigrok")) {
            origin = Origin.ANALYSER;
        } else if (!name.isEmpty()) {
            scope = new Name(scope, name).path();
        }
        if (scope.length() > MAX_SCOPE_LENGTH) {
            throw file.error("the path of this scope is longer than " + MAX_SCOPE_LENGTH + " characters");
        }
    }

    /** The words are a type, a size, an identifier code and a name. Extended VCD gives a range for the size. */
    private void declare(List<String> words) {
        if (words.size() < 4 || NOT_LOGIC.matcher(words.get(0)).matches()) {
            return;
        }
        String size = words.get(1);
        String name = String.join(" ", words.subList(3, words.size()));
        if (size.equals("1")) {
            add(new Bit(words.get(2), 0), name);
        } else if (!chosenBits.isEmpty()) {
            String fromSize = size.matches("\\d{1,9}") ? "[" + (Integer.parseInt(size) - 1) + ":0]" : size;
            declareVector(words.get(2), RANGE.matcher(name).find() ? name : name + fromSize);
        }
    }

    private void declareVector(String code, String nameAndRange) {
        Matcher range = RANGE.matcher(nameAndRange);
        if (!range.find()) {
            return;
        }
        String name = nameAndRange.substring(0, range.start()).strip();
        int left = Integer.parseInt(range.group(1));
        int right = Integer.parseInt(range.group(2));
        for (Map.Entry<String, Integer> chosen : chosenBits) {
            int index = chosen.getValue();
            if (name.toLowerCase(Locale.ROOT).endsWith(chosen.getKey())
                    && index >= Math.min(left, right)
                    && index <= Math.max(left, right)) {
                add(new Bit(code, Math.abs(index - right)), name + "[" + index + "]");
            }
        }
    }

    private void add(Bit bit, String name) {
        names.computeIfAbsent(bit, unused -> new ArrayList<>()).add(new Name(scope, name));
    }
}

package io.dotclock.formats.internal.subtitle;

import io.dotclock.vbi.internal.subtitle.Subtitle;
import io.dotclock.vbi.internal.text.Cell;
import io.dotclock.vbi.internal.text.Colour;
import io.dotclock.vbi.internal.text.Word;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tags and entities in the text of SRT and WebVTT. Italics, colours and a place at the top are kept. */
final class CueText {
    private static final Pattern TOKEN = Pattern.compile(
            "(?s)<(/?)([a-zA-Z]+|\\d[\\d:.]+)([^<>]{0,200})>|\\{(\\\\|[yY]:)([^{}]{0,200})}|&(#x?\\p{XDigit}{1,6}|\\w{2,8});|\\\\[Nh]|[^<{&\\\\\n]+|.");
    private static final Pattern KNOWN_TAG = Pattern.compile("i|b|u|s|c|v|em|strong|font|span|lang|ruby|rt|br|p|\\d.*");
    private static final Pattern HEX_COLOUR = Pattern.compile("color\\W+(\\p{XDigit}{6})\\b");
    private static final Map<String, String> ENTITIES =
            Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'", "nbsp", " ", "lrm", "", "rlm", "");
    private static final Map<String, Colour> OTHER_NAMES =
            Map.of("lime", Colour.GREEN, "aqua", Colour.CYAN, "fuchsia", Colour.MAGENTA, "orange", Colour.YELLOW);

    private final List<List<Word>> rows = new ArrayList<>();
    private final List<Cell> row = new ArrayList<>();
    private final Deque<Colour> colours = new ArrayDeque<>(List.of(Colour.WHITE));
    private boolean italic;
    private boolean top;

    private CueText() {}

    static Subtitle parse(long startMs, long endMs, String text, boolean top) {
        CueText cue = new CueText();
        for (Matcher token = TOKEN.matcher(text + "\n"); token.find(); ) {
            cue.take(token);
        }
        return new Subtitle(startMs, endMs, cue.rows, top || cue.top);
    }

    /** As SRT has it. */
    static String format(Subtitle subtitle) {
        return (subtitle.top() ? "{\\an8}" : "")
                + subtitle.rows().stream().map(CueText::format).collect(Collectors.joining("\n"));
    }

    private static String format(List<Word> row) {
        StringJoiner runs = new StringJoiner(" ");
        for (int from = 0, to = 1; from < row.size(); to++) {
            Word first = row.get(from);
            if (to == row.size()
                    || row.get(to).colour() != first.colour()
                    || row.get(to).italic() != first.italic()) {
                String text = Word.textOf(row.subList(from, to));
                text = first.italic() ? "<i>" + text + "</i>" : text;
                runs.add(
                        first.colour() == Colour.WHITE
                                ? text
                                : String.format(
                                        Locale.ROOT,
                                        "<font color=\"#%06x\">%s</font>",
                                        first.colour().rgb(),
                                        text));
                from = to;
            }
        }
        return runs.toString();
    }

    private void take(Matcher token) {
        String tag = token.group(2) == null ? "" : token.group(2).toLowerCase(Locale.ROOT);
        if (token.group().equals("\n") || token.group().equals("\\N") || tag.equals("br")) {
            Optional.of(Word.split(row)).filter(words -> !words.isEmpty()).ifPresent(rows::add);
            row.clear();
        } else if (tag.matches("i|em")) {
            italic = token.group(1).isEmpty();
        } else if (tag.matches("font|c|span") && token.group(1).isEmpty()) {
            colours.push(colourOf(token.group(3).toLowerCase(Locale.ROOT)));
        } else if (tag.matches("font|c|span") && colours.size() > 1) {
            colours.pop();
        } else if (token.group(4) != null) {
            top |= token.group(5).matches("(?s)(.*\\\\)?(an[789]|a[567])\\b.*");
            italic = token.group(5).matches("(?s)(.*\\\\)?i1?\\b.*")
                    || (italic && !token.group(5).contains("i0"));
        } else if (!KNOWN_TAG.matcher(tag).matches()) {
            textOf(token)
                    .codePoints()
                    .forEach(character -> row.add(
                            Cell.of(Character.isWhitespace(character) ? ' ' : character, colours.element(), italic)));
        }
    }

    private static String textOf(Matcher token) {
        String entity = Objects.requireNonNullElse(token.group(6), "");
        int code = entity.matches("#\\d+")
                ? Integer.parseInt(entity.substring(1))
                : entity.startsWith("#x") ? Integer.parseInt(entity.substring(2), 16) : -1;
        return Character.isValidCodePoint(code)
                ? Character.toString(code)
                : token.group().equals("\\h") ? " " : ENTITIES.getOrDefault(entity, token.group());
    }

    /** The nearest of the seven that show on black. */
    private Colour colourOf(String attributes) {
        Matcher hex = HEX_COLOUR.matcher(attributes);
        if (hex.find()) {
            byte[] rgb = HexFormat.of().parseHex(hex.group(1));
            int most = IntStream.range(0, 3).map(i -> rgb[i] & 0xFF).max().orElseThrow();
            return Colour.of(IntStream.range(0, 3)
                    .map(i -> 5 * (rgb[i] & 0xFF) >= 3 * most ? 1 << i : 0)
                    .sum());
        }
        return Pattern.compile("\\W+")
                .splitAsStream(attributes)
                .flatMap(name -> Stream.concat(
                        Stream.ofNullable(OTHER_NAMES.get(name)),
                        Arrays.stream(Colour.values())
                                .filter(colour ->
                                        colour != Colour.BLACK && colour.name().equalsIgnoreCase(name))))
                .findFirst()
                .orElse(colours.element());
    }
}

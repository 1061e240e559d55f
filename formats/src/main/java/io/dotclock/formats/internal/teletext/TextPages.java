package io.dotclock.formats.internal.teletext;

import io.dotclock.formats.internal.Tokens;
import io.dotclock.vbi.internal.subtitle.SubtitleMedium;
import io.dotclock.vbi.internal.subtitle.Typesetter;
import io.dotclock.vbi.internal.teletext.Packets;
import io.dotclock.vbi.internal.teletext.Page;
import io.dotclock.vbi.internal.teletext.PageDraft;
import io.dotclock.vbi.internal.text.Colour;
import io.dotclock.vbi.internal.text.Word;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a page of plain text, with as many subpages as it needs. Lines that fit stay as they are. */
final class TextPages {
    private static final int ROWS = 23;
    private static final int TAB_COLUMNS = 8;

    private TextPages() {}

    static List<Page> of(List<String> lines, int number, Consumer<String> remarks) {
        Typesetter typesetter = new Typesetter(SubtitleMedium.TELETEXT);
        List<String> rows = lines.stream()
                .map(TextPages::withoutTabs)
                .map(typesetter::spell)
                .map(String::stripTrailing)
                .flatMap(TextPages::wrapped)
                .toList();
        typesetter.loss().ifPresent(remarks);
        return IntStream.range(0, (rows.size() + ROWS - 1) / ROWS)
                .mapToObj(subpage -> {
                    SortedMap<Integer, String> text = new TreeMap<>();
                    IntStream.range(ROWS * subpage, Math.min(rows.size(), ROWS * (subpage + 1)))
                            .forEach(row -> text.put(1 + row % ROWS, rows.get(row)));
                    PageDraft draft = new PageDraft();
                    draft.number = number;
                    // A full page takes so long to read.
                    draft.dwell = 25;
                    draft.setText(text);
                    return draft.finish();
                })
                .toList();
    }

    private static Stream<String> wrapped(String line) {
        return line.length() <= Packets.COLUMNS
                ? Stream.of(line)
                : Typesetter.wrap(
                                Tokens.split(line).stream()
                                        .map(word -> new Word(word, Colour.WHITE, false))
                                        .toList(),
                                Packets.COLUMNS)
                        .stream()
                        .map(Word::textOf);
    }

    private static String withoutTabs(String line) {
        StringBuilder text = new StringBuilder();
        line.chars()
                .forEach(character -> text.append(
                        character == '\t'
                                ? " ".repeat(TAB_COLUMNS - text.length() % TAB_COLUMNS)
                                : Character.toString(character)));
        return text.toString();
    }
}

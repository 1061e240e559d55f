package io.dotclock.vbi.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A word of a subtitle. Line 21 and teletext both need a space to change the style in, so it has only one. */
public record Word(String text, Colour colour, boolean italic) {
    public static String textOf(List<Word> row) {
        return row.stream().map(Word::text).collect(Collectors.joining(" "));
    }

    /** The words of some characters, each in the style of its first letter or digit. */
    public static List<Word> split(List<Cell> cells) {
        List<Word> words = new ArrayList<>();
        for (int from = 0, to = 0; from < cells.size(); to++) {
            if (to == cells.size() || cells.get(to).character() == ' ') {
                List<Cell> letters = cells.subList(from, to);
                Stream.concat(
                                letters.stream().filter(cell -> Character.isLetterOrDigit(cell.character())),
                                letters.stream())
                        .findFirst()
                        .ifPresent(first -> words.add(
                                new Word(Cell.textOf(letters), first.colour(), first.style() == Cell.Style.ITALIC)));
                from = to + 1;
            }
        }
        return words;
    }
}

package io.dotclock.vbi.internal.subtitle;

import io.dotclock.vbi.internal.text.Word;
import java.util.List;
import java.util.stream.Collectors;

/** Some rows of words, none of them empty, and when they show. */
public record Subtitle(long startMs, long endMs, List<List<Word>> rows, boolean top) {
    String text() {
        return rows.stream().map(Word::textOf).collect(Collectors.joining("\n"));
    }

    Subtitle between(long fromMs, long toMs) {
        return new Subtitle(fromMs, toMs, rows, top);
    }
}

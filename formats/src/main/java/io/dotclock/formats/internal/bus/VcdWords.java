package io.dotclock.formats.internal.bus;

import io.dotclock.formats.internal.TextFile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words of a value change dump, to which line ends mean nothing. */
final class VcdWords {
    private static final int MAX_SECTION_WORDS = 16;

    private final TextFile file;
    private String line = "";
    private int column;

    VcdWords(TextFile file) {
        this.file = file;
    }

    /** Null at the end. */
    @Nullable
    String next() {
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

    /** The first words up to {@code $end}; only a comment has more. */
    List<String> section() {
        List<String> words = new ArrayList<>();
        for (String word = next(); word != null && !word.equalsIgnoreCase("$end"); word = next()) {
            if (words.size() < MAX_SECTION_WORDS) {
                words.add(word);
            }
        }
        return words;
    }
}

package io.dotclock.formats.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a row of a table that holds free text. A quote counts only at the start of a cell, so 19" is 19 inches. */
public final class Cells {
    private Cells() {}

    /** Stripped, and without quotes. */
    public static List<String> split(String row, Pattern separator) {
        List<String> cells = new ArrayList<>();
        scan(row, separator, cells);
        return cells;
    }

    /** Whether the row's last cell goes on in the next line. */
    static boolean endsInQuotes(String row, Pattern separator) {
        return scan(row, separator, new ArrayList<>());
    }

    private static boolean scan(String row, Pattern separator, List<String> cells) {
        Matcher end = separator.matcher(row);
        for (int start = 0; ; start = end.end()) {
            int afterQuotes = afterQuotes(row, start);
            boolean last = !end.find(afterQuotes < 0 ? row.length() : afterQuotes);
            cells.add(row.substring(start, last ? row.length() : end.start())
                    .replace('"', ' ')
                    .strip());
            if (last) {
                return afterQuotes < 0;
            }
        }
    }

    /** Where a separator may next stand, or −1 if the cell's quote is never closed. */
    private static int afterQuotes(String row, int start) {
        int at = start;
        while (at < row.length() && row.charAt(at) == ' ') {
            at++;
        }
        if (!row.startsWith("\"", at)) {
            return start;
        }
        // A doubled quote closes the text and opens it again.
        while (row.startsWith("\"", at)) {
            at = row.indexOf('"', at + 1) + 1;
            if (at == 0) {
                return -1;
            }
        }
        return at;
    }
}

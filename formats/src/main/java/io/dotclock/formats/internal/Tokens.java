package io.dotclock.formats.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Pattern;

/** The words and numbers of files that people type or save from a spreadsheet. */
public final class Tokens {
    /** What follows {@code #} in a cell that a spreadsheet could not work out. It must not pass for a comment. */
    public static final String SPREADSHEET_ERROR = "(?i:div/0!|n/a\\b|name\\?|null!|num!|ref!|value!)";

    /** Leading zeros aside. One more could overflow an {@code int}. */
    private static final int MAX_HEX_DIGITS = 7;

    private static final Pattern COMMENT = Pattern.compile("(?s)(#|//).*");
    private static final String SEPARATORS = " \t\n\13\f\r,;";

    private Tokens() {}

    /** The line without its comment, which starts at {@code #} or {@code //}, and without quotes around cells. */
    public static String withoutComment(String line) {
        return COMMENT.matcher(line).replaceFirst("").replace('"', ' ').strip();
    }

    /** Splits at spaces, commas and semicolons. */
    public static List<String> split(String text) {
        List<String> tokens = new ArrayList<>();
        for (StringTokenizer words = new StringTokenizer(text, SEPARATORS); words.hasMoreTokens(); ) {
            tokens.add(words.nextToken());
        }
        return Collections.unmodifiableList(tokens);
    }

    /** Reads {@code 0BC}, {@code 0x0bc}, {@code $BC} or {@code 0BCh}; gives −1 for anything else. */
    public static int hex(String token) {
        int from = token.regionMatches(true, 0, "0x", 0, 2) ? 2 : token.startsWith("$") ? 1 : 0;
        int to = token.length() - (from == 0 && (token.endsWith("h") || token.endsWith("H")) ? 1 : 0);
        while (to - from > MAX_HEX_DIGITS && token.charAt(from) == '0') {
            from++;
        }
        boolean valid = from < to && to - from <= MAX_HEX_DIGITS;
        for (int i = from; valid && i < to; i++) {
            valid = HexFormat.isHexDigit(token.charAt(i));
        }
        return valid ? HexFormat.fromHexDigits(token, from, to) : -1;
    }
}

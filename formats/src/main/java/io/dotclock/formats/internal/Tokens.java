package io.dotclock.formats.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words and numbers of files that people type or save from a spreadsheet. */
public final class Tokens {
    /** What follows {@code #} in a cell that a spreadsheet could not work out. It must not pass for a comment. */
    public static final String SPREADSHEET_ERROR = "(?i:div/0!|n/a\\b|name\\?|null!|num!|ref!|value!)";

    private static final Pattern HEX = Pattern.compile("(?i)(?:0x|\\$)?0*([0-9a-f]{1,7})|0*([0-9a-f]{1,7})h");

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
        if (isBareHex(token)) {
            return HexFormat.fromHexDigits(token);
        }
        Matcher matcher = HEX.matcher(token);
        return matcher.matches() ? Integer.parseInt(matcher.group(matcher.group(1) != null ? 1 : 2), 16) : -1;
    }

    /** The usual case, of which a long script has millions. */
    private static boolean isBareHex(String token) {
        boolean bare = !token.isEmpty() && token.length() <= 7;
        for (int i = 0; bare && i < token.length(); i++) {
            bare = HexFormat.isHexDigit(token.charAt(i));
        }
        return bare;
    }
}

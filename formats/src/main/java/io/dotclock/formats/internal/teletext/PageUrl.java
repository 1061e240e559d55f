package io.dotclock.formats.internal.teletext;

import io.dotclock.formats.internal.TextFile;
import io.dotclock.signal.BadInputException;
import io.dotclock.vbi.internal.teletext.Latin;
import io.dotclock.vbi.internal.teletext.Packets;
import io.dotclock.vbi.internal.teletext.Page;
import io.dotclock.vbi.internal.teletext.PageDraft;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a page from the address at which edit.tf or the zxnet editor shows it. Nothing is fetched: the page is in the address. */
final class PageUrl {
    private static final Pattern FORM =
            Pattern.compile("(?s)(?=\\S*+\\z)(?:[^/]*+/.*)?#(\\p{XDigit}):([\\w-]+)((?::\\S*)?)");
    private static final String DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
    private static final List<Integer> SUBSETS =
            List.of(Latin.ENGLISH, Latin.GERMAN, Latin.SWEDISH, Latin.ITALIAN, Latin.FRENCH);
    private static final int DIGITS_OF_24_ROWS = 1120;

    private PageUrl() {}

    static boolean matches(String text) {
        return FORM.matcher(text.strip()).matches();
    }

    /** {@code number} is asked if the address gives none. */
    static Page read(String url, IntSupplier number) {
        Matcher parts = FORM.matcher(url.strip());
        if (!parts.matches() || parts.group(2).length() < DIGITS_OF_24_ROWS) {
            throw new BadInputException("the address " + TextFile.quote(url)
                    + " does not hold a whole page; copy all of it from the editor");
        }
        Map<String, String> keys = Arrays.stream(parts.group(3).split(":", -1))
                .map(key -> key.split("=", 2))
                .filter(key -> key.length == 2)
                .collect(Collectors.toMap(key -> key[0], key -> key[1], (one, later) -> later));
        PageDraft draft = new PageDraft();
        int set = Integer.parseInt(parts.group(1), 16) & 7;
        draft.number = keys.getOrDefault("PN", "").matches("[1-8]\\p{XDigit}{2}") ? hex(keys, "PN") : number.getAsInt();
        draft.subcode = hex(keys, "SC");
        draft.region = hex(keys, "RE") & 15;
        draft.control = keys.containsKey("PS")
                ? TtiFile.controlOf(hex(keys, "PS"))
                : (set < SUBSETS.size() ? SUBSETS.get(set) : Latin.ENGLISH) << Packets.SUBSET_SHIFT;
        String cells = parts.group(2);
        for (int row = 1; row < Math.min(25, cells.length() * 6 / 7 / Packets.COLUMNS); row++) {
            draft.setRow(
                    row,
                    IntStream.range(row * Packets.COLUMNS, (row + 1) * Packets.COLUMNS)
                            .map(cell -> bits(cells, 7 * cell, 7))
                            .toArray());
        }
        String triplets = keys.getOrDefault("X26", "");
        draft.setTriplets(IntStream.range(0, triplets.length() / 3)
                .mapToObj(i -> bits(triplets, 18 * i, 18))
                .toList());
        String links = keys.getOrDefault("X270", "");
        if (links.matches("\\p{XDigit}{43}")) {
            draft.setLinks(
                    IntStream.range(0, 6)
                            .map(i -> Integer.parseInt(links, 7 * i, 7 * i + 3, 16))
                            .toArray(),
                    IntStream.range(0, 6)
                            .map(i -> Integer.parseInt(links, 7 * i + 3, 7 * i + 7, 16))
                            .toArray(),
                    Integer.parseInt(links.substring(42), 16));
        }
        return draft.finish();
    }

    private static int hex(Map<String, String> keys, String name) {
        return keys.getOrDefault(name, "").matches("\\p{XDigit}{1,5}") ? Integer.parseInt(keys.get(name), 16) : 0;
    }

    /** With the first highest. */
    private static int bits(String digits, int first, int count) {
        return IntStream.range(first, first + count)
                .reduce(0, (sum, bit) -> sum << 1 | (DIGITS.indexOf(digits.charAt(bit / 6)) >> (5 - bit % 6) & 1));
    }
}

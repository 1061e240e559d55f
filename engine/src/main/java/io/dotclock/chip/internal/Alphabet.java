package io.dotclock.chip.internal;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which character each glyph code stands for. A loaded font is taken to keep the order of the built-in one. */
public final class Alphabet {
    /** ASCII, with symbols in place of the control codes. */
    public static final Alphabet OF_128 = new Alphabet(128, 0);
    /** ASCII minus 20 hex, with symbols in place of rare signs. */
    public static final Alphabet OF_64 = new Alphabet(64, 0x20);

    private static final char UNUSED = '\uFFFD';

    private final char[] characters;
    private final Map<Integer, int[]> spellings = new HashMap<>();

    private Alphabet(int size, int firstAscii) {
        characters = new char[size];
        for (int code = 0; code < size; code++) {
            characters[code] = code + firstAscii < ' ' ? UNUSED : (char) (code + firstAscii);
        }
        characters[size - 1] = UNUSED;
        for (Symbol symbol : Symbol.values()) {
            int code = size == 128 ? symbol.code128 : symbol.code64;
            if (code >= 0) {
                characters[code] = symbol.characters.charAt(0);
            }
        }
        String all = new String(characters);
        all.chars().filter(c -> c != UNUSED).forEach(c -> spellings.put(c, new int[] {all.indexOf(c)}));
        for (Symbol symbol : Symbol.values()) {
            String usual = symbol.characters.substring(0, 1);
            int[] codes = (all.contains(usual) ? usual : symbol.spelling64)
                    .chars()
                    .map(all::indexOf)
                    .toArray();
            symbol.characters.chars().forEach(c -> spellings.put(c, codes));
        }
        for (int capital = 'A'; capital <= 'Z'; capital++) {
            spellings.putIfAbsent(Character.toLowerCase(capital), new int[] {all.indexOf(capital)});
        }
    }

    public static Alphabet of(int glyphs) {
        return glyphs == 128 ? OF_128 : OF_64;
    }

    /** A space for a transparent cell, and U+FFFD for a code that stands for nothing. */
    public char character(int code) {
        return code < 0 ? ' ' : characters[code];
    }

    /** The codes that show a character, usually one. The caller must not change them. */
    public int @Nullable [] spell(int codePoint) {
        return spellings.get(codePoint);
    }
}

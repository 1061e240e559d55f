package io.dotclock.formats.internal.mask;

import java.util.List;

/** The glyphs of a sheet or a character memory as the file has them: in its order, and in cells of its size. */
record GlyphTable(int cellWidth, int cellHeight, List<Glyph> glyphs) {
    /** Empty if the file has no such place. */
    Glyph at(int place) {
        return place >= 0 && place < glyphs.size() ? glyphs.get(place) : Glyph.EMPTY;
    }

    boolean isEmptyFrom(int place) {
        return glyphs.stream().skip(place).allMatch(Glyph::isEmpty);
    }
}

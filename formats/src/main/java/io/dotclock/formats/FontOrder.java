package io.dotclock.formats;

import java.util.Locale;

/** Where a font file keeps each character. */
public enum FontOrder {
    /** That of the chip's built-in font: a glyph's place in the file is its code. */
    CHIP,
    /** ASCII, and so any code page. */
    ASCII,
    /** A code page that runs down the columns of a sheet of 16 by 16. */
    COLUMNS,
    /** ASCII without its control codes. */
    FROM_SPACE,
    /** That in which the MAX7456 leaves the factory. */
    MAX7456;

    /** In small letters, with hyphens. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

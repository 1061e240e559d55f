package io.dotclock.formats.internal.mask;

import io.dotclock.chip.ChipModel;
import java.util.Locale;
import java.util.stream.IntStream;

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

    private static final String FACTORY_SET =
            " 1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz().?;:,'/\"-<>@";

    /** Negative if the order has no place for the character. */
    int place(char character, ChipModel model) {
        boolean printable = character >= ' ' && character <= '~';
        return switch (this) {
            case CHIP ->
                IntStream.range(0, model.glyphs())
                        .filter(code -> model.character(code) == character)
                        .findFirst()
                        .orElse(-1);
            case ASCII -> printable ? character : -1;
            case COLUMNS -> printable ? character % 16 * 16 + character / 16 : -1;
            case FROM_SPACE -> printable ? character - ' ' : -1;
            case MAX7456 -> FACTORY_SET.indexOf(character);
        };
    }

    /** As {@code --font-order} takes it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

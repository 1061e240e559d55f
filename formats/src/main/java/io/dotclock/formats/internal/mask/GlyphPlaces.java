package io.dotclock.formats.internal.mask;

import io.dotclock.chip.ChipModel;
import io.dotclock.formats.FontOrder;
import java.util.stream.IntStream;

/** Where each order of a font file keeps a character. */
final class GlyphPlaces {
    private static final String FACTORY_SET =
            " 1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz().?;:,'/\"-<>@";

    private GlyphPlaces() {}

    /** Negative if the order has no place for the character. */
    static int of(FontOrder order, char character, ChipModel model) {
        boolean printable = character >= ' ' && character <= '~';
        return switch (order) {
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
}

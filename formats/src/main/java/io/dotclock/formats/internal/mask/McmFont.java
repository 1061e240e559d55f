package io.dotclock.formats.internal.mask;

import io.dotclock.chip.ChipModel;
import io.dotclock.chip.Font;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.signal.BadInputException;
import java.util.Objects;

/** A MAX7456 character memory: 64 lines of eight bits to a glyph, and two bits to a dot, of which 10 is white. */
final class McmFont {
    private static final int BYTES_PER_GLYPH = 64;
    private static final int WIDTH = 12;
    private static final int WHITE = 0b10;

    private McmFont() {}

    static Font read(TextFile file, ChipModel model) {
        if (model.glyphWidth() != WIDTH) {
            throw new BadInputException(file.name() + " has glyphs of 12 x 18, but the " + model
                    + " has 8 x 8; use a PNG sheet or a BDF file");
        }
        if (!Objects.requireNonNullElse(file.peekLine(), "").strip().equalsIgnoreCase("MAX7456")) {
            throw file.error("a .mcm file starts with MAX7456");
        }
        file.readLine();
        int[] bytes = new int[model.glyphs() * BYTES_PER_GLYPH];
        int count = 0;
        for (; count < bytes.length && file.peekLine() != null; count++) {
            String bits = Objects.requireNonNull(file.readLine()).strip();
            if (!bits.matches("[01]{8}")) {
                throw file.error(TextFile.quote(bits) + " is not eight bits");
            }
            bytes[count] = Integer.parseInt(bits, 2);
        }
        if (count % BYTES_PER_GLYPH != 0) {
            throw file.error("the file ends in the middle of a glyph");
        }
        return Font.of(
                model,
                (code, x, y) ->
                        (bytes[code * BYTES_PER_GLYPH + (y * WIDTH + x) / 4] >> (6 - 2 * (x % 4)) & 3) == WHITE);
    }
}

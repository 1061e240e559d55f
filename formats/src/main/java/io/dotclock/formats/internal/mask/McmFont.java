package io.dotclock.formats.internal.mask;

import io.dotclock.formats.internal.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A MAX7456 character memory: 64 lines of eight bits to a glyph, and two bits to a dot, of which 10 is white. */
final class McmFont {
    /** Some files go on with a second page, which holds no characters. */
    private static final int GLYPHS = 256;

    private static final int BYTES_PER_GLYPH = 64;
    private static final int WIDTH = 12;
    private static final int HEIGHT = 18;
    private static final int WHITE = 0b10;

    private McmFont() {}

    static GlyphTable read(TextFile file) {
        if (!Objects.requireNonNullElse(file.peekLine(), "").strip().equalsIgnoreCase("MAX7456")) {
            throw file.error("a .mcm file starts with MAX7456");
        }
        file.readLine();
        List<Glyph> glyphs = new ArrayList<>();
        while (glyphs.size() < GLYPHS && file.peekLine() != null) {
            glyphs.add(readGlyph(file));
        }
        return new GlyphTable(WIDTH, HEIGHT, glyphs);
    }

    private static Glyph readGlyph(TextFile file) {
        int[] bytes = new int[BYTES_PER_GLYPH];
        for (int i = 0; i < bytes.length; i++) {
            if (file.peekLine() == null) {
                throw file.error("the file ends in the middle of a glyph");
            }
            String bits = Objects.requireNonNull(file.readLine()).strip();
            if (!bits.matches("[01]{8}")) {
                throw file.error(TextFile.quote(bits) + " is not eight bits");
            }
            bytes[i] = Integer.parseInt(bits, 2);
        }
        return Glyph.of(WIDTH, HEIGHT, (x, y) -> (bytes[(y * WIDTH + x) / 4] >> (6 - 2 * (x % 4)) & 3) == WHITE);
    }
}

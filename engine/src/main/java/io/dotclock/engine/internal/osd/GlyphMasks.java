package io.dotclock.engine.internal.osd;

import io.dotclock.chip.ChipModel;
import io.dotclock.chip.Font;

/**
 * A font made ready for drawing: for each glyph row, the bits that are lit and the bits that the border covers, at
 * every width. Bit 0 is leftmost. A mask takes in the border's margin of one dot on every side of the cell.
 *
 * <p>The LC74730M is drawn on a grid twice as fine as its dots, because it smooths diagonals with quarter dots.
 */
final class GlyphMasks {
    /** Grid steps to a dot, across and down. */
    final int fineness;
    /** A cell's size on the grid. */
    final int width;

    final int height;
    /** Added to a glyph code, selects it in reverse video. */
    final int reversed;
    /** The code of a glyph with no dots. */
    final int empty;

    private final long[][][] lit;
    private final long[][][] bordered;

    GlyphMasks(ChipModel model, Font font) {
        fineness = finenessOf(model);
        width = fineness * font.width();
        height = fineness * font.height();
        reversed = font.glyphs();
        empty = model.takesCommands() ? 2 * reversed : reversed;
        int rows = height + 2 * fineness;
        long[][] plain = new long[rows][empty + 1];
        long[][] wide = new long[rows][empty + 1];
        for (int code = 0; code < empty; code++) {
            for (int y = 0; y < height; y++) {
                long bits = row(font, code % reversed, y) ^ (code < reversed ? 0 : (1L << width) - 1);
                plain[y + fineness][code] = bits << fineness;
                for (int dy = 0; dy <= 2 * fineness; dy++) {
                    for (int dx = 0; dx <= 2 * fineness; dx++) {
                        wide[y + dy][code] |= bits << dx;
                    }
                }
            }
        }
        lit = atEverySize(plain, model.maxSize());
        bordered = atEverySize(wide, model.maxSize());
    }

    static int finenessOf(ChipModel model) {
        return model.takesCommands() ? 2 : 1;
    }

    /** By code. {@code y} may lie a dot above or below the cell. */
    long[] lit(int size, int y) {
        return lit[size - 1][y + fineness];
    }

    long[] bordered(int size, int y) {
        return bordered[size - 1][y + fineness];
    }

    private long row(Font font, int code, int y) {
        long bits = 0;
        for (int x = 0; x < width; x++) {
            boolean on = font.lit(code, x / fineness, y / fineness) || (fineness == 2 && fillsCorner(font, code, x, y));
            bits |= on ? 1L << x : 0;
        }
        return bits;
    }

    /** Whether a quarter of a dark dot lies in the inner corner of a diagonal step. */
    private static boolean fillsCorner(Font font, int code, int halfX, int halfY) {
        int x = halfX / 2;
        int y = halfY / 2;
        int beside = x + 2 * (halfX % 2) - 1;
        int above = y + 2 * (halfY % 2) - 1;
        return font.lit(code, beside, y) && font.lit(code, x, above) && !font.lit(code, beside, above);
    }

    private static long[][][] atEverySize(long[][] masks, int maxSize) {
        long[][][] sized = new long[maxSize][masks.length][masks[0].length];
        for (int size = 1; size <= maxSize; size++) {
            for (int y = 0; y < masks.length; y++) {
                for (int code = 0; code < masks[y].length; code++) {
                    for (long bits = masks[y][code]; bits != 0; bits &= bits - 1) {
                        sized[size - 1][y][code] |= ((1L << size) - 1) << (size * Long.numberOfTrailingZeros(bits));
                    }
                }
            }
        }
        return sized;
    }
}

package io.dotclock.formats.internal.mask;

import io.dotclock.chip.ChipModel;
import io.dotclock.chip.Font;
import io.dotclock.formats.FontOrder;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * How much a glyph looks like a character of the built-in font: the correlation of the two, blurred and brought to one
 * size. It is 1 for the same shape and near 0 for an unrelated one. Sheets and character memories do not say what their
 * glyphs stand for, so this is all there is to go by.
 */
final class Likeness {
    static final String CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    static final String DIGITS = "0123456789";
    /** A mean that tells letters from other glyphs. Real fonts reach 0.38 or more in their order, and 0.15 in others. */
    static final double RECOGNISED = 0.27;

    private static final int GRID = 7;
    /** The standard deviation of the blur, as a share of the glyph's size. */
    private static final double BLUR = 0.09;
    /** Fewer glyphs than this may look alike by chance. */
    private static final int MIN_GLYPHS = 8;

    private static final ChipModel MODEL = ChipModel.LC7475;
    private static final Font BUILT_IN = Font.builtIn(MODEL);
    private static final List<double[]> SHAPES = IntStream.range(0, MODEL.glyphs())
            .mapToObj(code -> shape(Glyph.of(BUILT_IN, code)))
            .toList();

    private Likeness() {}

    /** The character must be one that the built-in font has. */
    static double of(Glyph glyph, int character) {
        double[] shape = shape(glyph);
        double[] known = SHAPES.get(GlyphPlaces.of(FontOrder.CHIP, (char) character, MODEL));
        return IntStream.range(0, shape.length)
                .mapToDouble(i -> shape[i] * known[i])
                .sum();
    }

    /** The mean over those of the characters that have a glyph; 0 if they are too few to tell. */
    static double mean(String characters, IntFunction<Glyph> glyphs) {
        double[] each = characters
                .chars()
                .filter(character -> !glyphs.apply(character).isEmpty())
                .mapToDouble(character -> of(glyphs.apply(character), character))
                .toArray();
        return each.length < MIN_GLYPHS ? 0 : Arrays.stream(each).sum() / each.length;
    }

    /** Brightness on a grid over the glyph, with a mean of 0 and a length of 1. Narrow glyphs stay narrow. */
    private static double[] shape(Glyph glyph) {
        double width = Math.max(glyph.width(), glyph.height() / 2.0);
        double height = Math.max(glyph.height(), glyph.width() / 2.0);
        double[] grid = new double[GRID * GRID];
        for (int y = glyph.top; y < glyph.bottom; y++) {
            double[] down = spread((y + 0.5 - (glyph.top + glyph.bottom) / 2.0) / height);
            for (int x = glyph.left; x < glyph.right; x++) {
                if (glyph.lit(x, y)) {
                    double[] across = spread((x + 0.5 - (glyph.left + glyph.right) / 2.0) / width);
                    Arrays.setAll(grid, i -> grid[i] + down[i / GRID] * across[i % GRID]);
                }
            }
        }
        double mean = Arrays.stream(grid).sum() / grid.length;
        double length =
                Math.sqrt(Arrays.stream(grid).map(v -> (v - mean) * (v - mean)).sum());
        return Arrays.stream(grid)
                .map(v -> length == 0 ? 0 : (v - mean) / length)
                .toArray();
    }

    /** What a dot, so far from the middle, adds to each line of the grid. */
    private static double[] spread(double offset) {
        double[] weights = new double[GRID];
        Arrays.setAll(weights, i -> {
            double distance = ((i + 0.5) / GRID - 0.5 - offset) / BLUR;
            return StrictMath.exp(-distance * distance / 2);
        });
        return weights;
    }
}

package io.dotclock.formats.internal.mask;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Tells the dots of a font sheet from its background. */
final class SheetInk {
    private static final int HALF = 0x80;
    /** Less than this, out of 255, is a grid or noise rather than ink. */
    private static final int MIN_CONTRAST = 48;

    private SheetInk() {}

    /** Light dots on dark. Transparent counts as dark. */
    static Glyph.Dots light(BufferedImage sheet) {
        return (x, y) -> alpha(sheet, x, y) >= HALF && brightness(sheet, x, y) >= HALF;
    }

    /**
     * What stands out from the commonest shade: the lighter dots if there are any, since dark ones are then their
     * outline; else the darker ones; else the opaque ones.
     */
    static Glyph.Dots contrasting(BufferedImage sheet) {
        int[] counts = new int[256];
        for (int y = 0; y < sheet.getHeight(); y++) {
            for (int x = 0; x < sheet.getWidth(); x++) {
                counts[shade(sheet, x, y)]++;
            }
        }
        int[] shades =
                IntStream.range(0, counts.length).filter(s -> counts[s] > 0).toArray();
        int background = IntStream.of(shades)
                .boxed()
                .max(Comparator.comparingInt(shade -> counts[shade]))
                .orElseThrow();
        int darkest = shades[0];
        int lightest = shades[shades.length - 1];
        if (lightest - background >= MIN_CONTRAST) {
            return (x, y) -> 2 * shade(sheet, x, y) > background + lightest;
        }
        if (background - darkest >= MIN_CONTRAST) {
            return (x, y) -> 2 * shade(sheet, x, y) < background + darkest;
        }
        boolean clear = IntStream.range(0, sheet.getWidth()).anyMatch(x -> alpha(sheet, x, 0) < HALF);
        return (x, y) -> clear && alpha(sheet, x, y) >= HALF;
    }

    /** Over black. */
    private static int shade(BufferedImage sheet, int x, int y) {
        return brightness(sheet, x, y) * alpha(sheet, x, y) / 0xFF;
    }

    private static int alpha(BufferedImage sheet, int x, int y) {
        return sheet.getRGB(x, y) >>> 24;
    }

    /** Grey is read from the file, because Java would brighten it as linear light. */
    private static int brightness(BufferedImage sheet, int x, int y) {
        ColorModel colours = sheet.getColorModel();
        if (colours.getNumColorComponents() == 1 && !(colours instanceof IndexColorModel)) {
            return (sheet.getRaster().getSample(x, y, 0) << 8) >> colours.getComponentSize(0);
        }
        int rgb = sheet.getRGB(x, y);
        return ((rgb >> 16 & 0xFF) + 2 * (rgb >> 8 & 0xFF) + (rgb & 0xFF)) / 4;
    }
}

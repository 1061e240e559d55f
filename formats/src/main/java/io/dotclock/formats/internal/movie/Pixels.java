package io.dotclock.formats.internal.movie;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;

/** Reads the pixels of any image as red, green, blue and opacity, from 0 to 1, with the colours multiplied by the opacity. */
final class Pixels {
    static final int BANDS = 4;
    static final int OPACITY = 3;

    private Pixels() {}

    static void readRow(BufferedImage image, int y, float[] into) {
        ColorModel model = image.getColorModel();
        ColorSpace space = model.getColorSpace();
        if (model instanceof ComponentColorModel
                && (space.isCS_sRGB()
                        || space.getType() == ColorSpace.TYPE_GRAY
                        || space.getType() == ColorSpace.TYPE_CMYK)) {
            readSamples(image, y, into);
            return;
        }
        int[] argb = image.getRGB(0, y, image.getWidth(), 1, null, 0, image.getWidth());
        for (int x = 0; x < argb.length; x++) {
            float opacity = (argb[x] >>> 24) / 255f;
            for (int gun = 0; gun < 3; gun++) {
                into[BANDS * x + gun] = opacity * (argb[x] >> (16 - 8 * gun) & 0xFF) / 255f;
            }
            into[BANDS * x + OPACITY] = opacity;
        }
    }

    /** Takes them as they are stored: Java would read greys as linear light, and drop to 8 bits. */
    private static void readSamples(BufferedImage image, int y, float[] into) {
        ColorModel model = image.getColorModel();
        int colours = model.getNumColorComponents();
        int bands = image.getRaster().getNumBands();
        float[] samples = image.getRaster().getPixels(0, y, image.getWidth(), 1, (float[]) null);
        float scale = 1 / fullScale(model);
        boolean unsigned32 = model.getTransferType() == DataBuffer.TYPE_INT;
        for (int i = 0; i < samples.length; i++) {
            float level = scale * samples[i];
            samples[i] = level >= 0 ? Math.min(1, level) : unsigned32 ? 1 + level : 0;
        }
        for (int x = 0; x < image.getWidth(); x++) {
            int at = x * bands;
            float opacity = model.hasAlpha() ? samples[at + colours] : 1;
            float weight = model.isAlphaPremultiplied() ? 1 : opacity;
            for (int gun = 0; gun < 3; gun++) {
                into[BANDS * x + gun] = weight
                        * switch (colours) {
                            case 1 -> samples[at];
                            case 4 -> (1 - samples[at + gun]) * (1 - samples[at + 3]);
                            default -> samples[at + gun];
                        };
            }
            into[BANDS * x + OPACITY] = opacity;
        }
    }

    private static float fullScale(ColorModel model) {
        return switch (model.getTransferType()) {
            case DataBuffer.TYPE_FLOAT, DataBuffer.TYPE_DOUBLE -> 1;
            case DataBuffer.TYPE_SHORT -> Short.MAX_VALUE;
            default -> (1L << model.getComponentSize(0)) - 1;
        };
    }
}

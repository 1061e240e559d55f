package io.dotclock.formats.internal.picture;

import io.dotclock.signal.BadInputException;
import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;

/** Decodes the pixels of a picture. ImageIO's readers meet damage with whatever exception it happens to cause. */
public final class Bitmaps {
    /** A larger picture is thinned while it is decoded, so that it fits in a small heap. */
    private static final double MAX_DECODED_PIXELS = 13e6;

    private static final int MAX_SIDE = 100_000;
    private static final int PNG_DEPTH_OFFSET = 24;
    private static final int PNG_COLOUR_TYPE_OFFSET = 25;

    private Bitmaps() {}

    /** The first picture in the file, or an icon's largest. {@code onDamage} runs if only a part of it could be read. */
    public static BufferedImage decode(PictureKind kind, byte[] file, String name, Runnable onDamage)
            throws IOException {
        ImageReader reader = reader(file, true);
        try {
            reader.addIIOReadWarningListener((source, warning) -> {
                if (warning.matches("(?is).*(truncated|corrupt|premature).*")) {
                    onDamage.run();
                }
            });
            int index = kind == PictureKind.ICO ? finestIcon(reader) : 0;
            int width = reader.getWidth(index);
            int height = reader.getHeight(index);
            SizeLimit.check(name, width, height, SizeLimit.MAX_PIXELS);
            if (Math.max(width, height) > MAX_SIDE) {
                throw new BadInputException(
                        name + " claims a side of more than " + MAX_SIDE + " pixels; scale it down first");
            }
            ImageReadParam thinning = reader.getDefaultReadParam();
            int step = (int) Math.ceil(Math.sqrt((double) width * height / MAX_DECODED_PIXELS));
            thinning.setSourceSubsampling(step, step, 0, 0);
            BufferedImage image = reader.read(index, step > 1 ? thinning : null);
            if (kind == PictureKind.PNG) {
                keyOutShallowGrey(file, image);
            }
            return image;
        } finally {
            reader.dispose();
        }
    }

    /** A frame of an animation, which is whole or not at all. */
    static BufferedImage decodeFrame(PictureKind kind, byte[] file, String name) throws IOException {
        return decode(kind, file, name, () -> {
            throw new IllegalArgumentException("a frame is damaged");
        });
    }

    static ImageReader reader(byte[] file, boolean ignoreMetadata) throws IOException {
        ByteImageStream stream = new ByteImageStream(file);
        Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
        if (!readers.hasNext()) {
            throw new IOException("its header is not valid");
        }
        ImageReader reader = readers.next();
        reader.setInput(stream, false, ignoreMetadata);
        return reader;
    }

    /** The largest, and of those the one with the most colours. */
    private static int finestIcon(ImageReader reader) throws IOException {
        int finest = 0;
        for (int index = 1; index < reader.getNumImages(true); index++) {
            int gain = reader.getWidth(index) * reader.getHeight(index)
                    - reader.getWidth(finest) * reader.getHeight(finest);
            if (gain > 0 || (gain == 0 && bits(reader, index) > bits(reader, finest))) {
                finest = index;
            }
        }
        return finest;
    }

    private static int bits(ImageReader reader, int index) throws IOException {
        return reader.getImageTypes(index).next().getColorModel().getPixelSize();
    }

    /** Java widens greys of under 8 bits before it compares them with {@code tRNS}, and so misses the transparent one. */
    private static void keyOutShallowGrey(byte[] png, BufferedImage image) throws IOException {
        int depth = png[PNG_DEPTH_OFFSET];
        WritableRaster raster = image.getRaster();
        if (png[PNG_COLOUR_TYPE_OFFSET] != 0 || depth >= 8 || raster.getNumBands() != 2) {
            return;
        }
        Chunk.first(Chunk.ofPng(png), "tRNS").ifPresent(key -> {
            int white = (1 << depth) - 1;
            int transparent = (key.getShort(0) & white) * 255 / white;
            for (int y = 0; y < raster.getHeight(); y++) {
                for (int x = 0; x < raster.getWidth(); x++) {
                    raster.setSample(x, y, 1, raster.getSample(x, y, 0) == transparent ? 0 : 255);
                }
            }
        });
    }
}

package io.dotclock.formats.internal.movie;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.clip.FrameLayout;
import io.dotclock.picture.ColourMatrix;
import io.dotclock.picture.MovieFormat;
import io.dotclock.signal.internal.Yuv;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A decoded picture as Y, Cb and Cr: upright, on black where it is transparent, and no larger than a screen can use. */
final class Planes {
    private static final MovieFormat.Colours COLOURS = new MovieFormat.Colours(ColourMatrix.BT601, true, 1, 1, true);

    /** A picture is averaged down by a whole factor for as long as it stays this large, which leaves the generator's own filter room to work. */
    private static final int ENOUGH_PIXELS = 1152;

    private static final int MAX_SIDE = 4096;

    private final int factor;
    private final int orientation;
    private final int width;
    private final int height;

    /** For pictures of this size. {@code orientation} is EXIF's, from 1 to 8. */
    Planes(int sourceWidth, int sourceHeight, int orientation) {
        this.orientation = orientation;
        factor = Math.max(
                Math.min(sourceWidth, sourceHeight) / ENOUGH_PIXELS,
                (Math.max(sourceWidth, sourceHeight) + MAX_SIDE - 1) / MAX_SIDE);
        width = Math.max(1, (transposed() ? sourceHeight : sourceWidth) / factor);
        height = Math.max(1, (transposed() ? sourceWidth : sourceHeight) / factor);
    }

    /** {@code pixelAspect} is that of the picture as stored. */
    FrameLayout layout(double pixelAspect, @Nullable Ratio frameRateHz) {
        return new FrameLayout(
                new MovieFormat(
                        width,
                        height,
                        transposed() ? 1 / pixelAspect : pixelAspect,
                        COLOURS,
                        MovieFormat.Scan.PROGRESSIVE,
                        frameRateHz),
                3,
                Character.SIZE);
    }

    /** Fills an array of the layout's size, and returns it. */
    byte[] colours(BufferedImage image, byte[] into) {
        return load(image, false, into);
    }

    /** The same with a grey picture, which is white where the image is opaque. */
    byte[] opacity(BufferedImage image, byte[] into) {
        return load(image, true, into);
    }

    private byte[] load(BufferedImage image, boolean opacity, byte[] into) {
        CharBuffer planes = ByteBuffer.wrap(into).order(ByteOrder.LITTLE_ENDIAN).asCharBuffer();
        int across = transposed() ? height : width;
        int down = transposed() ? width : height;
        int boxWidth = Math.min(factor, image.getWidth());
        int boxHeight = Math.min(factor, image.getHeight());
        float[] pixels = new float[Pixels.BANDS * image.getWidth()];
        float[] sums = new float[3 * across];
        for (int y = 0; y < down; y++) {
            Arrays.fill(sums, 0);
            for (int part = 0; part < boxHeight; part++) {
                Pixels.readRow(image, y * factor + part, pixels);
                for (int x = 0; x < across * boxWidth; x++) {
                    for (int gun = 0; gun < 3; gun++) {
                        sums[3 * (x / boxWidth) + gun] +=
                                pixels[Pixels.BANDS * x + (opacity ? Pixels.OPACITY : gun)] / (boxWidth * boxHeight);
                    }
                }
            }
            for (int x = 0; x < across; x++) {
                store(planes, upright(x, y), sums[3 * x], sums[3 * x + 1], sums[3 * x + 2]);
            }
        }
        return into;
    }

    private boolean transposed() {
        return orientation >= 5;
    }

    private int upright(int storedX, int storedY) {
        int x = transposed() ? storedY : storedX;
        int y = transposed() ? storedX : storedY;
        boolean mirrored = orientation % 4 >= 2;
        boolean flipped = (orientation - 1) % 4 >= 2;
        return (flipped ? height - 1 - y : y) * width + (mirrored ? width - 1 - x : x);
    }

    private void store(CharBuffer planes, int index, double red, double green, double blue) {
        double luma = Yuv.RED_SHARE * red + Yuv.GREEN_SHARE * green + Yuv.BLUE_SHARE * blue;
        planes.put(index, code(255 * luma));
        planes.put(width * height + index, code(128 + 127.5 * (blue - luma) / (1 - Yuv.BLUE_SHARE)));
        planes.put(2 * width * height + index, code(128 + 127.5 * (red - luma) / (1 - Yuv.RED_SHARE)));
    }

    private static char code(double level) {
        return (char) Math.round(256 * level);
    }
}

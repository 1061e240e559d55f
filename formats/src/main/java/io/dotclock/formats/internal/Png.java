package io.dotclock.formats.internal;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Makes PNG files. They have no {@code pHYs}, which means square pixels to every reader. */
public final class Png {
    private Png() {}

    /** {@code rgb} is by row from the top. */
    public static byte[] encode(int[] rgb, int width) throws IOException {
        BufferedImage image = new BufferedImage(width, rgb.length / width, BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, width, image.getHeight(), rgb);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        // Given a plain stream, ImageIO would go by way of a temporary file, and fail with a full disk.
        try (ImageOutputStream inMemory = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", inMemory);
        }
        return png.toByteArray();
    }
}

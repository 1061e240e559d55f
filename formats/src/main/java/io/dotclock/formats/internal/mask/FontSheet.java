package io.dotclock.formats.internal.mask;

import io.dotclock.chip.ChipModel;
import io.dotclock.chip.Font;
import io.dotclock.formats.internal.FileErrors;
import io.dotclock.formats.internal.Png;
import io.dotclock.signal.BadInputException;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** A font as a PNG picture: 16 glyphs to a row in code order, light dots on dark. It may be enlarged by a whole factor. */
public final class FontSheet {
    private static final int GLYPHS_PER_ROW = 16;
    private static final int MAX_ZOOM = 16;
    private static final int MAX_ROWS = 32;

    private FontSheet() {}

    public static byte[] toPng(Font font) throws IOException {
        int width = GLYPHS_PER_ROW * font.width();
        int[] rgb = new int[font.glyphs() * font.width() * font.height()];
        Arrays.setAll(rgb, i -> {
            int x = i % width;
            int y = i / width;
            int code = y / font.height() * GLYPHS_PER_ROW + x / font.width();
            return font.lit(code, x % font.width(), y % font.height()) ? 0xFFFFFF : 0;
        });
        return Png.encode(rgb, width);
    }

    static Font read(Path path, ChipModel model) {
        BufferedImage sheet = load(path, model);
        int zoom = sheet.getWidth() / (GLYPHS_PER_ROW * model.glyphWidth());
        return Font.of(model, (code, x, y) -> {
            int left = zoom * (code % GLYPHS_PER_ROW * model.glyphWidth() + x);
            int top = zoom * (code / GLYPHS_PER_ROW * model.glyphHeight() + y);
            return top < sheet.getHeight() && isLight(sheet, left + zoom / 2, top + zoom / 2);
        });
    }

    private static BufferedImage load(Path path, ChipModel model) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (InputStream in = Files.newInputStream(path);
                ImageInputStream image = new MemoryCacheImageInputStream(in)) {
            reader.setInput(image, true, true);
            checkSize(path, model, reader.getWidth(0), reader.getHeight(0));
            return reader.read(0);
        } catch (IIOException e) {
            throw new BadInputException(path + " is not a whole PNG picture: " + e.getMessage(), e);
        } catch (IOException e) {
            throw FileErrors.cannotRead(path, e);
        } finally {
            reader.dispose();
        }
    }

    private static void checkSize(Path path, ChipModel model, int width, int height) {
        int plainWidth = GLYPHS_PER_ROW * model.glyphWidth();
        int zoom = width / plainWidth;
        int rowHeight = zoom * model.glyphHeight();
        if (width % plainWidth != 0 || zoom > MAX_ZOOM || height % rowHeight != 0 || height / rowHeight > MAX_ROWS) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%s is %d x %d pixels, but a sheet for the %s is %d x %d: 16 glyphs of %d x %d to a row",
                    path,
                    width,
                    height,
                    model,
                    plainWidth,
                    model.glyphs() / GLYPHS_PER_ROW * model.glyphHeight(),
                    model.glyphWidth(),
                    model.glyphHeight()));
        }
    }

    /** Transparent counts as dark. Grey is read from the file, because Java would brighten it as linear light. */
    private static boolean isLight(BufferedImage sheet, int x, int y) {
        int argb = sheet.getRGB(x, y);
        if (argb >>> 24 < 0x80) {
            return false;
        }
        if (sheet.getColorModel().getNumColorComponents() == 1) {
            return sheet.getRaster().getSample(x, y, 0)
                            >> (sheet.getColorModel().getComponentSize(0) - 1)
                    != 0;
        }
        return (argb >> 16 & 0xFF) + 2 * (argb >> 8 & 0xFF) + (argb & 0xFF) >= 4 * 0x80;
    }
}

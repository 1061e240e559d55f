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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * A font as a PNG picture of 16 glyphs to a row: either in the chip's own cells, or a code page of 16 rows in cells of
 * any size. It may be enlarged by a whole factor.
 */
public final class FontSheet {
    private static final int GLYPHS_PER_ROW = 16;
    private static final int MAX_ZOOM = 16;
    private static final int MAX_ROWS = 32;
    private static final int MIN_CELL = 4;
    private static final int MAX_CELL = 128;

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

    /** The ways to cut the sheet that its size allows, that into the chip's cells first. */
    static List<GlyphTable> read(Path path, ChipModel model) {
        BufferedImage sheet = load(path, model);
        int width = sheet.getWidth();
        int height = sheet.getHeight();
        List<GlyphTable> tables = new ArrayList<>();
        if (hasChipCells(model, width, height)) {
            int zoom = width / (GLYPHS_PER_ROW * model.glyphWidth());
            int rows = height / (zoom * model.glyphHeight());
            GlyphTable light = cut(SheetInk.light(sheet), model.glyphWidth(), model.glyphHeight(), rows, zoom);
            tables.add(
                    light.isEmptyFrom(0)
                            ? cut(SheetInk.contrasting(sheet), model.glyphWidth(), model.glyphHeight(), rows, zoom)
                            : light);
        }
        if (isCodePage(width, height)) {
            Glyph ink = Glyph.of(width, height, SheetInk.contrasting(sheet));
            int cellWidth = width / GLYPHS_PER_ROW;
            int cellHeight = height / GLYPHS_PER_ROW;
            int zoom = IntStream.iterate(MAX_ZOOM, z -> z - 1)
                    .filter(z -> cellWidth % z == 0 && cellHeight % z == 0 && isEnlarged(ink, z, width, height))
                    .findFirst()
                    .orElseThrow();
            tables.add(cut(ink::lit, cellWidth / zoom, cellHeight / zoom, GLYPHS_PER_ROW, zoom));
        }
        return tables;
    }

    private static GlyphTable cut(Glyph.Dots ink, int cellWidth, int cellHeight, int rows, int zoom) {
        List<Glyph> glyphs = new ArrayList<>();
        for (int place = 0; place < rows * GLYPHS_PER_ROW; place++) {
            int left = place % GLYPHS_PER_ROW * cellWidth;
            int top = place / GLYPHS_PER_ROW * cellHeight;
            glyphs.add(Glyph.of(
                    cellWidth,
                    cellHeight,
                    (x, y) -> ink.lit(zoom * (left + x) + zoom / 2, zoom * (top + y) + zoom / 2)));
        }
        return new GlyphTable(cellWidth, cellHeight, glyphs);
    }

    private static boolean isEnlarged(Glyph ink, int zoom, int width, int height) {
        return IntStream.range(0, width * height).allMatch(i -> {
            int x = i % width;
            int y = i / width;
            return ink.lit(x, y) == ink.lit(x - x % zoom, y - y % zoom);
        });
    }

    private static boolean hasChipCells(ChipModel model, int width, int height) {
        int plainWidth = GLYPHS_PER_ROW * model.glyphWidth();
        int zoom = width / plainWidth;
        int rowHeight = zoom * model.glyphHeight();
        return width % plainWidth == 0 && zoom <= MAX_ZOOM && height % rowHeight == 0 && height / rowHeight <= MAX_ROWS;
    }

    /** Cells that are wider than they are high would rather be fewer rows, or more columns. */
    private static boolean isCodePage(int width, int height) {
        return width <= height
                && IntStream.of(width, height)
                        .allMatch(side -> side % GLYPHS_PER_ROW == 0
                                && side / GLYPHS_PER_ROW >= MIN_CELL
                                && side / GLYPHS_PER_ROW <= MAX_CELL);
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
        if (!hasChipCells(model, width, height) && !isCodePage(width, height)) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%s is %d x %d pixels, but a sheet for the %s is %d x %d: 16 glyphs of %d x %d to a row;"
                            + " a code page of 16 x 16 glyphs, with no margins or grid lines, will also do",
                    path,
                    width,
                    height,
                    model,
                    GLYPHS_PER_ROW * model.glyphWidth(),
                    model.glyphs() / GLYPHS_PER_ROW * model.glyphHeight(),
                    model.glyphWidth(),
                    model.glyphHeight()));
        }
    }
}

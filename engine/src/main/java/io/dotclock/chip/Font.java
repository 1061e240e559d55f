package io.dotclock.chip;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.dotclock.chip.internal.Alphabet;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** A chip's character ROM. It cannot be changed. */
public final class Font {
    private final int width;
    private final int height;
    private final int[] rows;

    private Font(int width, int height, int[] rows) {
        this.width = width;
        this.height = height;
        this.rows = rows;
    }

    /** Tells which dots of a font are lit. */
    @FunctionalInterface
    public interface Dots {
        boolean lit(int code, int x, int y);
    }

    /** A font with as many glyphs, of such a size, as the chip has. */
    public static Font of(ChipModel model, Dots dots) {
        int height = model.glyphHeight();
        int[] rows = new int[model.glyphs() * height];
        for (int i = 0; i < rows.length; i++) {
            for (int x = 0; x < model.glyphWidth(); x++) {
                rows[i] |= dots.lit(i / height, x, i % height) ? 1 << x : 0;
            }
        }
        return new Font(model.glyphWidth(), height, rows);
    }

    /** Dotclock's own design: Sanyo's fonts were mask options and are not published. */
    public static Font builtIn(ChipModel model) {
        if (model == ChipModel.LC7471) {
            Font full = builtIn(ChipModel.LC74711);
            return of(model, (code, x, y) -> {
                int[] same = Alphabet.OF_128.spell(Alphabet.OF_64.character(code));
                return same != null && full.lit(same[0], x, y);
            });
        }
        List<String> art = textArt(model.takesCommands() ? "font-8x8.txt" : "font-12x18.txt");
        int perBand = (art.get(0).length() + 1) / (model.glyphWidth() + 1);
        return of(
                model,
                (code, x, y) -> art.get(code / perBand * model.glyphHeight() + y)
                                .charAt(code % perBand * (model.glyphWidth() + 1) + x)
                        == '#');
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int glyphs() {
        return rows.length / height;
    }

    /** From the top left; false outside the glyph. */
    public boolean lit(int code, int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height && (rows[code * height + y] >> x & 1) != 0;
    }

    public boolean isEmpty(int code) {
        return Arrays.stream(rows, code * height, (code + 1) * height).allMatch(row -> row == 0);
    }

    /** The lines of a resource that hold dots. */
    private static List<String> textArt(String name) {
        try (InputStream in = Objects.requireNonNull(Font.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), US_ASCII)
                    .lines()
                    .filter(line -> line.startsWith(".") || line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package io.dotclock.formats.internal.mask;

import io.dotclock.chip.ChipModel;
import io.dotclock.chip.Font;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.signal.BadInputException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A font in Adobe's Glyph Bitmap Distribution Format. Glyphs go to the codes that stand for their characters; a font
 * whose encodings all lie below the chip's count is taken to be in code order. A small font is centred in the cell.
 */
final class BdfFont {
    /** The offsets lead from the origin on the baseline to the lower left corner. */
    private record Box(int width, int height, int left, int bottom) {}

    private record Glyph(Box box, List<BigInteger> rows) {
        boolean lit(int right, int up) {
            int x = right - box.left;
            int y = box.bottom + box.height - 1 - up;
            return x >= 0
                    && x < box.width
                    && y >= 0
                    && y < rows.size()
                    && rows.get(y).testBit(box.width - 1 - x);
        }
    }

    private static final int MAX_SIZE = 256;

    private final TextFile file;
    private final ChipModel model;
    private final Set<Integer> wanted = new HashSet<>();
    private final Map<Integer, Glyph> glyphs = new HashMap<>();
    private Box fontBox = new Box(0, 0, 0, 0);
    private int highestEncoding;

    private BdfFont(TextFile file, ChipModel model) {
        this.file = file;
        this.model = model;
        for (int code = 0; code < model.glyphs(); code++) {
            wanted.addAll(List.of(code, code + ' ', (int) model.character(code)));
        }
    }

    static Font read(TextFile file, ChipModel model) {
        BdfFont font = new BdfFont(file, model);
        if (!font.words().get(0).equals("STARTFONT")) {
            throw file.error("a BDF file starts with STARTFONT");
        }
        font.readGlyphs();
        return font.fit();
    }

    private void readGlyphs() {
        int encoding = -1;
        Box box = fontBox;
        for (List<String> words = words(); !words.get(0).equals("ENDFONT"); words = words()) {
            switch (words.get(0)) {
                case "FONTBOUNDINGBOX" -> {
                    fontBox = box(words);
                    box = fontBox;
                }
                case "ENCODING" -> encoding = number(words, 1, Character.MAX_CODE_POINT);
                case "BBX" -> box = box(words);
                case "BITMAP" -> {
                    Glyph glyph = new Glyph(box, rows(box));
                    highestEncoding = Math.max(highestEncoding, encoding);
                    if (wanted.contains(encoding)) {
                        glyphs.put(encoding, glyph);
                    }
                }
                default -> {}
            }
        }
    }

    private Font fit() {
        if (fontBox.width < 1
                || fontBox.height < 1
                || fontBox.width > model.glyphWidth()
                || fontBox.height > model.glyphHeight()) {
            throw new BadInputException(file.name() + " has glyphs of " + fontBox.width + " x " + fontBox.height
                    + ", but those of the " + model + " must fit " + model.glyphWidth() + " x " + model.glyphHeight());
        }
        int left = fontBox.left - (model.glyphWidth() - fontBox.width) / 2;
        int top = fontBox.bottom + fontBox.height - 1 + (model.glyphHeight() - fontBox.height) / 2;
        return Font.of(model, (code, x, y) -> {
            Glyph glyph = glyphFor(code);
            return glyph != null && glyph.lit(left + x, top - y);
        });
    }

    private @Nullable Glyph glyphFor(int code) {
        if (highestEncoding < model.glyphs()) {
            return glyphs.get(code);
        }
        char character = model.character(code);
        if (character == '\uFFFD') {
            return null;
        }
        return glyphs.getOrDefault((int) character, glyphs.get(model.glyphs() == 128 ? code : code + ' '));
    }

    private List<BigInteger> rows(Box box) {
        List<BigInteger> rows = new ArrayList<>();
        for (String hex = words().get(0); !hex.equals("ENDCHAR"); hex = words().get(0)) {
            if (!hex.matches("[0-9A-F]{1,64}") || rows.size() >= box.height) {
                throw file.error("expected " + (rows.size() < box.height ? "a row of hex digits" : "ENDCHAR") + ", not "
                        + TextFile.quote(hex));
            }
            rows.add(new BigInteger(hex, 16).shiftRight(4 * hex.length() - box.width));
        }
        return rows;
    }

    private Box box(List<String> words) {
        return new Box(
                number(words, 1, MAX_SIZE),
                number(words, 2, MAX_SIZE),
                number(words, 3, MAX_SIZE),
                number(words, 4, MAX_SIZE));
    }

    private int number(List<String> words, int index, int max) {
        if (index >= words.size()
                || !words.get(index).matches("[-+]?\\d{1,7}")
                || Math.abs(Integer.parseInt(words.get(index))) > max) {
            throw file.error(words.get(0) + " needs whole numbers of at most " + max);
        }
        return Integer.parseInt(words.get(index));
    }

    private List<String> words() {
        if (file.peekLine() == null) {
            throw file.error("the file ends before ENDFONT");
        }
        return List.of(Objects.requireNonNull(file.readLine())
                .strip()
                .toUpperCase(Locale.ROOT)
                .split("\\s+"));
    }
}

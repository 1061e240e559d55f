package io.dotclock.formats.internal.mask;

import io.dotclock.chip.ChipModel;
import io.dotclock.chip.Font;
import io.dotclock.formats.FontOrder;
import io.dotclock.formats.FontUse;
import io.dotclock.formats.internal.TextFile;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A font in Adobe's Glyph Bitmap Distribution Format. Glyphs go to the codes that stand for their characters; a font
 * whose encodings all lie below the chip's count is taken to be in code order.
 */
final class BdfFont {
    /** The offsets lead from the origin on the baseline to the lower left corner. */
    private record Box(int width, int height, int left, int bottom) {}

    private record Bitmap(Box box, List<BigInteger> rows) {
        /** In a cell that is the font's bounding box. */
        Glyph within(Box cell) {
            int left = box.left - cell.left;
            int top = cell.bottom + cell.height - box.bottom - box.height;
            return new Glyph(
                    left,
                    top,
                    box.width,
                    rows.size(),
                    (x, y) -> rows.get(y - top).testBit(box.width - 1 - (x - left)));
        }
    }

    private static final int MAX_SIZE = 256;
    private static final int CODE_PAGE = 256;

    private final TextFile file;
    private final FontRequest request;
    private final ChipModel model;
    private final Set<Integer> wanted = new HashSet<>();
    private final Map<Integer, Bitmap> bitmaps = new HashMap<>();
    private Box fontBox = new Box(0, 0, 0, 0);
    private int highestEncoding;
    private boolean encodedByCode;

    private BdfFont(TextFile file, FontRequest request) {
        this.file = file;
        this.request = request;
        model = request.model();
        IntStream.range(0, CODE_PAGE).forEach(wanted::add);
        IntStream.range(0, model.glyphs()).map(model::character).forEach(wanted::add);
    }

    static Font read(TextFile file, FontRequest request) {
        BdfFont font = new BdfFont(file, request);
        if (!font.words().get(0).equals("STARTFONT")) {
            throw file.error("a BDF file starts with STARTFONT");
        }
        font.readGlyphs();
        return font.fit();
    }

    private void readGlyphs() {
        int encoding = -1;
        Box box = fontBox;
        boolean inProperties = false;
        for (List<String> words = words(); !words.get(0).equals("ENDFONT"); words = words()) {
            switch (words.get(0)) {
                case "STARTPROPERTIES" -> inProperties = true;
                case "ENDPROPERTIES" -> inProperties = false;
                case "FONTBOUNDINGBOX" -> {
                    // Some editors repeat it as a property, whose value is quoted text.
                    if (!inProperties || fontBox.width == 0) {
                        fontBox = box(List.of(
                                String.join(" ", words).replace("\"", " ").split(" +", -1)));
                        box = fontBox;
                    }
                }
                case "ENCODING" -> encoding = number(words, 1, Character.MAX_CODE_POINT);
                case "BBX" -> box = box(words);
                case "BITMAP" -> {
                    Bitmap bitmap = new Bitmap(box, rows(box));
                    highestEncoding = Math.max(highestEncoding, encoding);
                    if (wanted.contains(encoding)) {
                        bitmaps.put(encoding, bitmap);
                    }
                }
                default -> {}
            }
        }
    }

    private Font fit() {
        FontOrder order = request.order();
        if (order != null && order != FontOrder.ASCII) {
            List<Glyph> glyphs =
                    IntStream.range(0, CODE_PAGE).mapToObj(this::glyph).toList();
            return new Arrangement(new GlyphTable(fontBox.width, fontBox.height, glyphs), order, model)
                    .byCharacter(request, false);
        }
        // A font of nothing but ASCII digits has low encodings too.
        boolean digits = !request.use().hasBus() && Likeness.mean(Likeness.DIGITS, this::glyph) >= Likeness.RECOGNISED;
        encodedByCode = order == null && highestEncoding < model.glyphs() && !(digits && model.glyphs() < 128);
        return request.build(fontBox.width, fontBox.height, code -> glyph(encodingFor(code)), this::isBorrowed);
    }

    /** A symbol that is not under its own character may be under the ASCII code whose place it has on the chip. */
    private int encodingFor(int code) {
        char character = model.character(code);
        if (encodedByCode) {
            return code;
        }
        if (character == FontRequest.UNUSED) {
            return -1;
        }
        return bitmaps.containsKey((int) character) ? character : model.glyphs() == 128 ? code : code + ' ';
    }

    /**
     * Whether a symbol comes from the built-in font. A font for general use has no symbols under ASCII codes: small
     * letters give it away to a 64-glyph chip, and accented ones to the others.
     */
    private boolean isBorrowed(int code) {
        char character = model.character(code);
        if (character <= '~' || character == FontRequest.UNUSED || request.use() == FontUse.BUS) {
            return false;
        }
        int encoding = encodingFor(code);
        boolean general = bitmaps.containsKey((int) (model.glyphs() == 128 ? 'é' : 'a'));
        return glyph(encoding).isEmpty()
                || (encoding != character && general && !request.use().hasBus());
    }

    private Glyph glyph(int encoding) {
        Bitmap bitmap = bitmaps.get(encoding);
        return bitmap == null ? Glyph.EMPTY : bitmap.within(fontBox);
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

package io.dotclock.formats.internal.mask;

import io.dotclock.chip.ChipModel;
import io.dotclock.chip.Font;
import io.dotclock.formats.FontOrder;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** One way to read a table of glyphs as characters, and the chip's font that comes of it. */
record Arrangement(GlyphTable table, FontOrder order, ChipModel model) {
    /** The {@link Likeness} that a sign needs, or it is taken for an icon. */
    private static final double CLOSE = 0.7;

    /** The signs whose places flight controllers' fonts give to icons. */
    private static final String RARE_SIGNS = "!\"#$&'*?@\\`{|}~";

    private static final ChipModel FULL = ChipModel.LC7475;
    private static final int ASCII_CODES = 128;

    /** The likeliest; of equals, the first table and the first order. */
    static Arrangement best(List<GlyphTable> tables, List<FontOrder> orders, ChipModel model) {
        return tables.stream()
                .flatMap(table -> orders.stream().map(order -> new Arrangement(table, order, model)))
                .map(candidate -> new Rated(candidate, candidate.likeness()))
                .max(Comparator.comparingDouble(Rated::likeness))
                .orElseThrow()
                .arrangement();
    }

    private record Rated(Arrangement arrangement, double likeness) {}

    boolean isRecognised() {
        return likeness() >= Likeness.RECOGNISED;
    }

    /** Whether capitals and digits are already at the chip's codes. */
    boolean keepsCodes() {
        return GlyphPlaces.of(order, 'A', model) == GlyphPlaces.of(FontOrder.CHIP, 'A', model);
    }

    /** Each glyph at the code of its place in the file. */
    Font byPlace(FontRequest request) {
        return request.build(table.cellWidth(), table.cellHeight(), table::at, code -> false);
    }

    /**
     * Each glyph at the code of its character. Symbols and signs that the file lacks come from the built-in font.
     *
     * @param hasIcons whether the file is of a kind that keeps icons among its characters
     */
    Font byCharacter(FontRequest request, boolean hasIcons) {
        if (order == FontOrder.CHIP) {
            return byPlace(request);
        }
        boolean judged = isRecognised();
        boolean capitalsOnly = judged && model.glyphs() == ASCII_CODES && lacksSmallLetters();
        boolean ownSymbols = hasSymbols();
        String icons = judged && !ownSymbols ? signsWithIcons(hasIcons) : "";
        if (capitalsOnly) {
            request.say("has no small letters, so capitals stand in for them");
        }
        List<Glyph> glyphs = IntStream.range(0, model.glyphs())
                .mapToObj(code -> {
                    char character = model.character(code);
                    if (character == FontRequest.UNUSED) {
                        return ownSymbols && code < ' ' ? table.at(code) : Glyph.EMPTY;
                    }
                    if (character == ' ' || icons.indexOf(character) >= 0) {
                        return Glyph.EMPTY;
                    }
                    if (character > '~') {
                        return ownSymbols ? symbol(character) : Glyph.EMPTY;
                    }
                    return glyph(capitalsOnly ? Character.toUpperCase(character) : character);
                })
                .toList();
        return request.build(
                table.cellWidth(),
                table.cellHeight(),
                glyphs::get,
                code -> glyphs.get(code).isEmpty() && !Character.isLetterOrDigit(model.character(code)));
    }

    private double likeness() {
        // A wrong order may still find the digits or the capitals, so the worse counts, and one alone counts half.
        double capitals = Likeness.mean(Likeness.CAPITALS, this::glyph);
        double digits = Likeness.mean(Likeness.DIGITS, this::glyph);
        return capitals == 0 || digits == 0 ? (capitals + digits) / 2 : Math.min(capitals, digits);
    }

    private Glyph glyph(int character) {
        return table.at(GlyphPlaces.of(order, (char) character, model));
    }

    private Glyph symbol(int character) {
        return table.at(GlyphPlaces.of(FontOrder.CHIP, (char) character, FULL));
    }

    /** Small capitals count as small letters. */
    private boolean lacksSmallLetters() {
        double small = Likeness.mean(Likeness.CAPITALS.toLowerCase(Locale.ROOT), this::glyph);
        double smallCapitals = Likeness.mean(Likeness.CAPITALS, capital -> glyph(Character.toLowerCase(capital)));
        return Math.max(small, smallCapitals) < Likeness.RECOGNISED;
    }

    /** Whether the file was made for a 128-glyph chip, and so has the symbols in place of the control codes. */
    private boolean hasSymbols() {
        StringBuilder symbols = new StringBuilder();
        IntStream.range(0, ' ')
                .map(FULL::character)
                .filter(character -> character != FontRequest.UNUSED)
                .forEach(symbols::appendCodePoint);
        boolean chipSized = keepsCodes() && table.isEmptyFrom(ASCII_CODES);
        return order == FontOrder.ASCII && (chipSized || Likeness.mean(symbols.toString(), this::symbol) >= CLOSE);
    }

    /** The signs in whose place the file has something else. */
    private String signsWithIcons(boolean hasIcons) {
        StringBuilder signs = new StringBuilder();
        ChipModel small = ChipModel.LC7471;
        if (order == FontOrder.FROM_SPACE && table.isEmptyFrom(small.glyphs())) {
            IntStream.range(0, small.glyphs())
                    .filter(code -> small.character(code) != code + ' ')
                    .forEach(code -> signs.appendCodePoint(code + ' '));
        } else if (hasIcons && order == FontOrder.ASCII) {
            RARE_SIGNS.chars().filter(sign -> !isSign(glyph(sign), sign)).forEach(signs::appendCodePoint);
        }
        return signs.toString();
    }

    /** Quotes have too few dots for a shape, and two signs vary much from font to font. */
    private boolean isSign(Glyph glyph, int sign) {
        Glyph capital = glyph('H');
        boolean raised = 3 * glyph.height() <= 2 * capital.height() && glyph.top <= capital.top + 1;
        return switch (sign) {
            case '"' -> raised;
            case '\'', '`' -> raised && glyph.width() <= capital.width();
            case '&', '@' -> Likeness.of(glyph, sign) >= Likeness.RECOGNISED;
            default -> Likeness.of(glyph, sign) >= CLOSE;
        };
    }
}

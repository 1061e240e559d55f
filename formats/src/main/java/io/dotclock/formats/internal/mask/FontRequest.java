package io.dotclock.formats.internal.mask;

import io.dotclock.chip.ChipModel;
import io.dotclock.chip.Font;
import io.dotclock.formats.FontOrder;
import io.dotclock.formats.FontUse;
import io.dotclock.signal.Notice;
import io.dotclock.signal.internal.Notices;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A font to load, and for what.
 *
 * @param order null if it is to be told from the file
 * @param notes takes a line for each thing that was guessed or changed
 */
public record FontRequest(
        Path path, ChipModel model, FontUse use, @Nullable FontOrder order, Notices notes) {
    /** What {@link ChipModel#character} gives for a code that stands for nothing. */
    static final char UNUSED = '\uFFFD';

    void say(String aboutTheFile) {
        notes.say(Notice.Kind.ASSUMED, path + " " + aboutTheFile);
    }

    /**
     * The chip's font from glyphs in cells of any size.
     *
     * @param glyphs by the chip's codes
     * @param borrowed the codes that get the built-in glyph instead
     */
    Font build(int cellWidth, int cellHeight, IntFunction<Glyph> glyphs, IntPredicate borrowed) {
        List<Glyph> own = IntStream.range(0, model.glyphs())
                .mapToObj(code -> borrowed.test(code) ? Glyph.EMPTY : glyphs.apply(code))
                .toList();
        GlyphTable table = new GlyphTable(cellWidth, cellHeight, own);
        CellFit fit = new CellFit(
                path.toString(),
                cellWidth,
                cellHeight,
                c -> table.at(GlyphPlaces.of(FontOrder.CHIP, (char) c, model)),
                model);
        List<Glyph> placed = own.stream().map(fit::place).toList();
        if (fit.reduced() > 0) {
            say("is too large for the " + model + "'s cell of " + model.glyphWidth() + " x " + model.glyphHeight()
                    + " in " + fit.reduced() + " of its glyphs, which are reduced to fit");
        }
        // Borrowed glyphs alone must not pass for a font.
        boolean drawn = !table.isEmptyFrom(0);
        Font builtIn = Font.builtIn(model);
        List<Boolean> lent = IntStream.range(0, model.glyphs())
                .mapToObj(code -> drawn && borrowed.test(code))
                .toList();
        return Font.of(
                model,
                (code, x, y) -> lent.get(code)
                        ? builtIn.lit(code, x, y)
                        : placed.get(code).lit(x, y));
    }
}

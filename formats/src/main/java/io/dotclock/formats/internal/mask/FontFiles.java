package io.dotclock.formats.internal.mask;

import io.dotclock.chip.ChipModel;
import io.dotclock.chip.Font;
import io.dotclock.formats.FontOrder;
import io.dotclock.formats.FontUse;
import io.dotclock.formats.internal.FileNames;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice.Setting;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Loads a font, by the suffix of its file, and settles which order it is in. */
public final class FontFiles {
    private static final List<FontOrder> ORDERS = List.of(FontOrder.values());

    private FontFiles() {}

    public static Font read(FontRequest request) {
        Path path = request.path();
        Font font = switch (FileNames.suffix(path)) {
            case ".png" -> arrange(FontSheet.read(path, request.model()), request, false);
            case ".bdf" -> readText(path, file -> BdfFont.read(file, request));
            case ".mcm" -> arrange(List.of(readText(path, McmFont::read)), request, true);
            default ->
                throw new BadInputException(
                        path + " is not a kind of font that can be read; give a .png sheet, a .bdf or a .mcm file");
        };
        if (IntStream.range(0, font.glyphs()).allMatch(font::isEmpty)) {
            throw new BadInputException(path + " has no lit dots in any glyph that the " + request.model()
                    + " can show; draw light dots on dark");
        }
        return request.use() == FontUse.TEXT ? withoutFiller(font, request.model()) : font;
    }

    /** @param tables the ways to cut the file into glyphs, starting with that into the chip's cells if there is one */
    private static Font arrange(List<GlyphTable> tables, FontRequest request, boolean hasIcons) {
        ChipModel model = request.model();
        GlyphTable first = tables.get(0);
        Arrangement asItIs = new Arrangement(first, FontOrder.CHIP, model);
        FontOrder named = request.order();
        if (named == FontOrder.CHIP) {
            return asItIs.byPlace(request);
        }
        if (named != null) {
            return Arrangement.best(tables, List.of(named), model).byCharacter(request, hasIcons);
        }

        boolean chipCells = first.cellWidth() == model.glyphWidth() && first.cellHeight() == model.glyphHeight();
        boolean chipSized = chipCells && first.isEmptyFrom(model.glyphs());
        Arrangement found = Arrangement.best(tables, ORDERS, model);
        if (!found.isRecognised()) {
            return guess(tables, request, chipCells, chipSized);
        }
        // Where the chip's own order is ASCII, only the size of the file tells a code page from the chip's font.
        boolean inPlace = chipCells && found.keepsCodes() && asItIs.isRecognised();
        boolean wholeMemory = hasIcons && first.glyphs().size() > model.glyphs();
        if (inPlace && (!isAscii(model) || (chipSized && !(wholeMemory && request.use() == FontUse.TEXT)))) {
            return asItIs.byPlace(request);
        }
        if (found.order() == FontOrder.CHIP && isAscii(model)) {
            found = new Arrangement(found.table(), FontOrder.ASCII, model);
        }
        boolean suitsText = inPlace && first.at(model.glyphs() - 1).isEmpty();
        if (chipCells && request.use().hasBus() && (suitsText || !request.use().hasText())) {
            boolean dropsFiller = !chipSized && !first.at(model.glyphs() - 1).isEmpty();
            request.say("seems to be in " + found.order() + " order, but for bus traffic a glyph's place in the file is"
                    + " its code" + (dropsFiller ? ", and the highest code is left empty" : "") + "; give "
                    + Setting.FONT_ORDER.mention() + " "
                    + found.order() + " to go by characters, or " + Setting.FONT_ORDER.mention()
                    + " chip to take the file as it is");
            Font font = asItIs.byPlace(request);
            return dropsFiller ? withoutFiller(font, model) : font;
        }
        if (request.use() != FontUse.TEXT && found.order() != FontOrder.CHIP) {
            request.say("is in " + found.order() + " order, so its characters go to their codes on the " + model
                    + "; give " + Setting.FONT_ORDER.mention() + " chip to keep each glyph in its place");
        }
        return found.byCharacter(request, hasIcons);
    }

    /** For glyphs that look like no letters. A file that goes on past the chip's codes is most likely a code page. */
    private static Font guess(List<GlyphTable> tables, FontRequest request, boolean chipCells, boolean chipSized) {
        GlyphTable table = tables.get(0);
        boolean byCodes = chipCells && request.use().hasBus();
        boolean codePage = !byCodes && !chipSized && table.at(' ').isEmpty() && !table.isEmptyFrom('A');
        FontOrder order = codePage ? FontOrder.ASCII : FontOrder.CHIP;
        Font font = new Arrangement(table, order, request.model()).byCharacter(request, false);
        if ((!byCodes || request.use().hasText()) && !table.isEmptyFrom(0)) {
            request.say("has glyphs whose order cannot be told, so it is read in " + order + " order; name the order"
                    + " with " + Setting.FONT_ORDER.mention() + ": "
                    + String.join(", ", ORDERS.stream().map(FontOrder::toString).toList()));
        }
        return font;
    }

    private static boolean isAscii(ChipModel model) {
        return GlyphPlaces.of(FontOrder.CHIP, 'A', model) == 'A';
    }

    /** The highest code fills the cells that show nothing, and is transparent only while its glyph is empty. */
    private static Font withoutFiller(Font font, ChipModel model) {
        return Font.of(model, (code, x, y) -> code < model.glyphs() - 1 && font.lit(code, x, y));
    }

    private static <T> T readText(Path path, Function<TextFile, T> reader) {
        try (TextFile file = TextFile.open(path)) {
            return reader.apply(file);
        }
    }
}

package io.dotclock.formats.internal.mask;

import io.dotclock.chip.ChipModel;
import io.dotclock.chip.Font;
import io.dotclock.formats.internal.FileNames;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.signal.BadInputException;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Loads a font, by the suffix of its file. Glyphs that the file lacks are empty. */
public final class FontFiles {
    private FontFiles() {}

    public static Font read(Path path, ChipModel model) {
        Font font = switch (FileNames.suffix(path)) {
            case ".png" -> FontSheet.read(path, model);
            case ".bdf" -> readText(path, file -> BdfFont.read(file, model));
            case ".mcm" -> readText(path, file -> McmFont.read(file, model));
            default ->
                throw new BadInputException(
                        path + " is not a kind of font that can be read; give a .png sheet, a .bdf or a .mcm file");
        };
        if (IntStream.range(0, font.glyphs()).allMatch(font::isEmpty)) {
            throw new BadInputException(
                    path + " has no lit dots in any glyph that the " + model + " can show; draw light dots on dark");
        }
        return font;
    }

    private static Font readText(Path path, Function<TextFile, Font> reader) {
        try (TextFile file = TextFile.open(path)) {
            return reader.apply(file);
        }
    }
}

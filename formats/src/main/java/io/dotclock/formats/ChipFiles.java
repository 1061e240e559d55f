package io.dotclock.formats;

import io.dotclock.chip.ChipModel;
import io.dotclock.chip.Font;
import io.dotclock.chip.LineRom;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.formats.internal.mask.FontFiles;
import io.dotclock.formats.internal.mask.FontRequest;
import io.dotclock.formats.internal.mask.FontSheet;
import io.dotclock.formats.internal.mask.LineRomFiles;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The files that go into a chip: fonts, line ROMs and text. One that cannot be used gives a {@link BadInputException}. */
public final class ChipFiles {
    private static final int MAX_TEXT_LENGTH = 10_000;

    private ChipFiles() {}

    /**
     * A {@code .png} sheet, a {@code .bdf} or a {@code .mcm} font.
     *
     * @param order null to tell it from the glyphs
     * @param notices takes each thing that was guessed or changed
     */
    public static Font readFont(
            Path path, ChipModel model, FontUse use, @Nullable FontOrder order, Consumer<Notice> notices) {
        return FontFiles.read(new FontRequest(path, model, use, order, notices::accept));
    }

    /** A PNG file with 16 glyphs to a row. */
    public static byte[] fontSheet(Font font) throws IOException {
        return FontSheet.toPng(font);
    }

    /** Raw bytes from a {@code .bin} or {@code .rom} file, and text from any other. */
    public static LineRom readLineRom(Path path, ChipModel model) {
        return LineRomFiles.read(path, model);
    }

    /** What {@link #readLineRom} would read from a file of this name. */
    public static byte[] lineRomFile(Path name, LineRom rom, ChipModel model) {
        return LineRomFiles.toBytes(name, rom, model);
    }

    /** The text for a caption, however it was saved. */
    public static String readText(Path path) {
        return TextFile.readText(path, MAX_TEXT_LENGTH);
    }
}

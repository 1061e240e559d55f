package io.dotclock.cli.options;

import io.dotclock.chip.Chip;
import io.dotclock.chip.ChipModel;
import io.dotclock.formats.ChipFiles;
import io.dotclock.formats.FontOrder;
import io.dotclock.formats.FontUse;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that load a chip's masks. */
public final class MaskOptions {
    @Option(names = "--font", paramLabel = "FILE", description = "A font: a .png sheet, .bdf or MAX7456 .mcm.")
    @Nullable
    Path font;

    @Option(
            names = "--font-order",
            paramLabel = "ORDER",
            description = "chip, ascii, columns, from-space or max7456. Default: told from the glyphs.")
    private @Nullable FontOrder fontOrder;

    @Option(names = "--line-rom", paramLabel = "FILE", description = "A line ROM: .bin, or text.")
    @Nullable
    Path lineRom;

    public Chip.Builder builder(ChipModel model, FontUse use, Consumer<Notice> notices) {
        Chip.Builder builder = Chip.builder(model);
        if (font != null) {
            builder.font(ChipFiles.readFont(font, model, use, fontOrder, notices));
        } else if (fontOrder != null) {
            throw new BadInputException("--font-order tells the order of a font file; give --font too");
        }
        if (lineRom != null) {
            builder.lineRom(ChipFiles.readLineRom(lineRom, model));
        }
        return builder;
    }

    public List<Path> files() {
        return Stream.of(font, lineRom).filter(Objects::nonNull).toList();
    }
}

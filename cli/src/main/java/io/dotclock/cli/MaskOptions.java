package io.dotclock.cli;

import io.dotclock.chip.Chip;
import io.dotclock.chip.ChipModel;
import io.dotclock.formats.internal.mask.FontFiles;
import io.dotclock.formats.internal.mask.FontOrder;
import io.dotclock.formats.internal.mask.FontRequest;
import io.dotclock.formats.internal.mask.FontUse;
import io.dotclock.formats.internal.mask.LineRomFiles;
import io.dotclock.signal.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that load a chip's masks. */
final class MaskOptions {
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

    /** For a chip that only takes bus traffic and draws nothing. */
    Chip.Builder builder(ChipModel model) {
        return builder(model, FontUse.BUS, note -> {});
    }

    Chip.Builder builder(ChipModel model, FontUse use, Consumer<String> notes) {
        Chip.Builder builder = Chip.builder(model);
        if (font != null) {
            builder.font(FontFiles.read(new FontRequest(font, model, use, fontOrder, notes)));
        } else if (fontOrder != null) {
            throw new BadInputException("--font-order tells the order of a font file; give --font too");
        }
        if (lineRom != null) {
            builder.lineRom(LineRomFiles.read(lineRom, model));
        }
        return builder;
    }

    List<Path> files() {
        return Stream.of(font, lineRom).filter(Objects::nonNull).toList();
    }
}

package io.dotclock.cli;

import io.dotclock.chip.Chip;
import io.dotclock.chip.ChipModel;
import io.dotclock.formats.internal.mask.FontFiles;
import io.dotclock.formats.internal.mask.LineRomFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that load a chip's masks. */
final class MaskOptions {
    @Option(names = "--font", paramLabel = "FILE", description = "A font: a .png sheet, .bdf or MAX7456 .mcm.")
    @Nullable
    Path font;

    @Option(names = "--line-rom", paramLabel = "FILE", description = "A line ROM: .bin, or text.")
    @Nullable
    Path lineRom;

    Chip.Builder builder(ChipModel model) {
        Chip.Builder builder = Chip.builder(model);
        if (font != null) {
            builder.font(FontFiles.read(font, model));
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

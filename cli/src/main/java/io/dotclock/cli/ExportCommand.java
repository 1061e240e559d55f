package io.dotclock.cli;

import io.dotclock.chip.Chip;
import io.dotclock.chip.ChipModel;
import io.dotclock.cli.options.MaskOptions;
import io.dotclock.cli.terminal.Wording;
import io.dotclock.formats.ChipFiles;
import io.dotclock.formats.FileKind;
import io.dotclock.formats.FontUse;
import io.dotclock.formats.OutputFiles;
import io.dotclock.signal.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a chip's masks in the forms that {@code --font} and {@code --line-rom} read. */
@Command(
        name = "export",
        description = "Write a chip's font or line ROM, for editing or to convert it.",
        footerHeading = "%nExamples:%n",
        footer = {"  dotclock export font --chip lc7475 -o font.png", "  dotclock export line-rom -o rom.txt"})
final class ExportCommand extends Subcommand {
    enum Mask {
        FONT,
        LINE_ROM
    }

    static final class MaskNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Mask.values()).map(Wording::nameOf).iterator();
        }
    }

    @Parameters(paramLabel = "MASK", completionCandidates = MaskNames.class, description = "font or line-rom.")
    private Mask mask = Mask.FONT;

    @Option(names = "--chip", paramLabel = "NAME", description = "lc7471, lc74711, lc7475 (default) or lc74730m.")
    private ChipModel model = ChipModel.LC7475;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            description = "For a font a .png sheet; for a line ROM .bin or text; or -.")
    private Path output = Path.of("-");

    @Mixin
    private MaskOptions masks = new MaskOptions();

    @Override
    void run() throws IOException {
        Chip chip = masks.builder(model, FontUse.EXPORT, mask == Mask.FONT ? messages()::say : note -> {})
                .build();
        if (mask == Mask.FONT && !String.valueOf(output.getFileName()).matches("(?is).*\\.png|[^.]*")) {
            throw new BadInputException("a font is written as a PNG sheet; give a name that ends in .png");
        }
        if (mask == Mask.LINE_ROM && model.takesCommands()) {
            throw new BadInputException("the " + model + " has no line ROM: each of its cells is RAM");
        }
        if (mask == Mask.LINE_ROM && FileKind.of(output) != FileKind.UNKNOWN) {
            throw new BadInputException("a line ROM would spoil " + output + "; give a name that ends in .txt or .bin");
        }
        given().sayIgnored(
                        "the " + Wording.nameOf(mask) + " is being written",
                        mask == Mask.FONT ? "--line-rom" : "--font");
        byte[] content = mask == Mask.FONT
                ? ChipFiles.fontSheet(chip.font())
                : ChipFiles.lineRomFile(output, chip.lineRom(), model);
        try (OutputFiles files = new OutputFiles(masks.files())) {
            files.write(output, content);
        }
        messages()
                .say("wrote " + (FileKind.isStandardStream(output) ? "standard output" : output) + ": the " + model
                        + "'s " + (mask == Mask.FONT ? "font" : "line ROM"));
    }
}

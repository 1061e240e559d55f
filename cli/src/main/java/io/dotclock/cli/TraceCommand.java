package io.dotclock.cli;

import io.dotclock.chip.Chip;
import io.dotclock.chip.ChipModel;
import io.dotclock.cli.options.MaskOptions;
import io.dotclock.cli.options.PinOptions;
import io.dotclock.cli.terminal.Interruption;
import io.dotclock.formats.BusFile;
import io.dotclock.formats.FontUse;
import io.dotclock.formats.OutputFiles;
import io.dotclock.playout.BusReplay;
import io.dotclock.signal.Notice;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Plays bus traffic into a chip with no signal, jumping from one event to the next. */
@Command(
        name = "trace",
        description = "Explain bus traffic, register by register, and show the screen that it leaves.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  dotclock trace examples/menu.bus --chip lc7475",
            "  dotclock trace vcr.sr --chip lc74711 --pins cs=D0,sclk=D1,sin=D2"
        })
final class TraceCommand extends Subcommand {
    @SuppressWarnings("NullAway.Init") // required
    @Parameters(paramLabel = "FILE", description = "A bus script, or a capture: .vcd, .sr or .csv.")
    private Path file;

    @Option(
            names = "--chip",
            paramLabel = "NAME",
            required = true,
            description = "lc7471, lc74711, lc7475 or lc74730m.")
    private ChipModel model = ChipModel.LC7475;

    @Mixin
    private PinOptions pins = new PinOptions();

    @Mixin
    private MaskOptions masks = new MaskOptions();

    private long linesPrinted;
    private boolean readerLeft;

    @Override
    void run() throws IOException {
        Chip chip = masks.builder(model, FontUse.BUS, notice -> {}).build();
        try (BusFile bus = pins.open(file, model);
                OutputFiles files = new OutputFiles(
                        Stream.concat(Stream.of(file), masks.files().stream()).toList())) {
            files.reserveStandardOutput();
            List<Notice> findings =
                    BusReplay.explain(chip, bus, this::print, () -> readerLeft || Interruption.requested());
            printScreen(chip);
            if (program.out().checkError()) {
                OutputFiles.failUnlessReaderLeft();
            } else {
                findings.forEach(messages()::say);
            }
        }
    }

    private void printScreen(Chip chip) {
        String edge = "+" + "-".repeat(ChipModel.COLUMNS) + "+";
        print("");
        print(edge);
        for (int row = 0; row < model.rows(); row++) {
            print("|" + chip.text(row) + "|");
        }
        print(edge);
    }

    private void print(String line) {
        program.out().println(line);
        // Checking flushes, so it is done only now and then.
        readerLeft |= ++linesPrinted % 1024 == 0 && program.out().checkError();
    }
}

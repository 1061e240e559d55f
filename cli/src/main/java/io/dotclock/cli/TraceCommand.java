package io.dotclock.cli;

import io.dotclock.bus.RasterClock;
import io.dotclock.bus.Traffic;
import io.dotclock.chip.Chip;
import io.dotclock.chip.ChipModel;
import io.dotclock.chip.internal.BusTrace;
import io.dotclock.chip.internal.ChipCore;
import io.dotclock.formats.internal.bus.BusFile;
import io.dotclock.outputs.internal.Destinations;
import io.dotclock.outputs.internal.OutputFile;
import io.dotclock.signal.internal.StandardParameters;
import java.io.IOException;
import java.math.RoundingMode;
import java.nio.file.Path;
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
final class TraceCommand extends Subcommand implements RasterClock {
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

    private long nanos;
    private long linesPrinted;
    private boolean readerLeft;

    @Override
    void run() throws IOException {
        Chip chip = masks.builder(model).build();
        BusTrace trace = new BusTrace(chip, this::nanos, this::print);
        try (BusFile bus = pins.open(file, model);
                Destinations destinations = new Destinations(
                        Stream.concat(Stream.of(file), masks.files().stream()).toList())) {
            destinations.claimStandardOutput();
            for (long next = 0;
                    next != Traffic.QUIET && !readerLeft && !Interruption.requested();
                    next = bus.play(this, trace)) {
                nanos = next;
            }
            trace.flush();
            printScreen(chip);
            if (main.out.checkError()) {
                OutputFile.failUnlessReaderLeft();
                return;
            }
            // In its equipment, a chip on external sync had a picture.
            ChipCore core = ChipCore.of(chip);
            BusFindings.of(core, bus, !core.screen().internalSync()).forEach(main.messages::say);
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
        main.out.println(line);
        // Checking flushes, so it is done only now and then.
        readerLeft |= ++linesPrinted % 1024 == 0 && main.out.checkError();
    }

    @Override
    public long nanos() {
        return nanos;
    }

    @Override
    public long field() {
        return nanos / nanosOf(halfLinesPerField());
    }

    @Override
    public int halfLinesPerField() {
        return StandardParameters.of(model.standard()).lines();
    }

    @Override
    public long nanosOf(long halfLines) {
        return StandardParameters.of(model.standard()).halfLineNanos().times(halfLines, RoundingMode.FLOOR);
    }

    @Override
    public boolean hasInput() {
        return false;
    }
}

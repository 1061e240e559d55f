package io.dotclock.cli;

import io.dotclock.chip.ChipModel;
import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.bus.BusFile;
import io.dotclock.formats.internal.bus.CaptureOptions;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that help to read a logic analyser's or a simulator's capture. */
final class PinOptions {
    @Option(
            names = "--pins",
            paramLabel = "LIST",
            description = "The capture's channels, if their names do not tell: cs=D0,sclk=D1,sin=D2[,rst=D3]."
                    + " A simulation's nets may be given as tb.dut.cs or gpio[3]; rst=none leaves RST unconnected.")
    private String pins = "";

    @Option(
            names = "--capture-rate",
            paramLabel = "HZ",
            description = "The sample rate of a capture that counts samples, in place of any that it states.")
    private @Nullable String rate;

    BusFile open(Path file, ChipModel model) {
        Ratio rateHz = rate == null ? null : Quantities.frequencyHz("--capture-rate", rate, null);
        return BusFile.open(file, model.wordBits(), new CaptureOptions(pins, rateHz));
    }
}

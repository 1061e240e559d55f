package io.dotclock.cli.options;

import io.dotclock.chip.ChipModel;
import io.dotclock.formats.BusFile;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that help to read a logic analyser's or a simulator's capture. */
public final class PinOptions {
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

    public BusFile open(Path file, ChipModel model) {
        BusFile.Builder bus = BusFile.builder(file, model).pins(pins);
        return (rate == null ? bus : bus.rateHz(Quantities.frequencyHz("--capture-rate", rate, null))).open();
    }
}

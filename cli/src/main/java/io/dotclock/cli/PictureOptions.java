package io.dotclock.cli;

import io.dotclock.dsp.Ratio;
import io.dotclock.engine.TestPattern;
import io.dotclock.formats.internal.signal.SampleFormat;
import io.dotclock.formats.internal.signal.SignalFile;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Standard;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose what lies under the text. */
final class PictureOptions {
    @Option(
            names = "--pattern",
            paramLabel = "NAME",
            description = "bars75, bars100 or black. Default: the chip's own background.")
    @Nullable
    TestPattern pattern;

    @Option(names = "--cvin", paramLabel = "SIGNAL", description = "A recording, or -, to lay the text over.")
    @Nullable
    Path cvin;

    @Option(
            names = "--cvin-rate",
            paramLabel = "HZ",
            description = "Its sample rate. Default: its header's, or inferred from its lines.")
    private @Nullable String cvinRate;

    @Option(
            names = "--cvin-format",
            paramLabel = "FORMAT",
            description = "Its samples, if its name does not tell: s16 (default), u8, f32, s8 or u16.")
    private SampleFormat cvinFormat = SampleFormat.S16;

    boolean given() {
        return pattern != null || cvin != null;
    }

    @Nullable
    Input open(@Nullable Standard standard, Messages messages) throws IOException {
        if (cvin == null) {
            return null;
        }
        if (pattern != null) {
            throw new BadInputException("give --pattern or --cvin, not both");
        }
        Ratio rateHz = cvinRate == null ? null : Quantities.rateHz("--cvin-rate", cvinRate, standard);
        return Input.open(
                cvin,
                new SignalFile.Options(rateHz, false, standard, cvinFormat, false),
                false,
                "--cvin-rate",
                messages);
    }
}

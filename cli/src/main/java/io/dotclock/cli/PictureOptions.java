package io.dotclock.cli;

import io.dotclock.dsp.Ratio;
import io.dotclock.engine.TestPattern;
import io.dotclock.formats.internal.Inputs;
import io.dotclock.formats.internal.signal.SampleFormat;
import io.dotclock.formats.internal.signal.SignalFile;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Standard;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose what lies under the text. */
final class PictureOptions {
    @Option(
            names = "--pattern",
            paramLabel = "NAME",
            description =
                    "bars75, bars100, smpte, pluge, black, white, red, green, blue, ramp, staircase, multiburst, sweep, pulse-bar,"
                            + " crosshatch, dots, zone-plate or card. Default: the chip's own background.")
    @Nullable
    TestPattern pattern;

    @Mixin
    MovieOptions movie = new MovieOptions();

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
        return pattern != null || movie.path != null || cvin != null;
    }

    boolean readsStandardInput() {
        return Stream.of(movie.path, cvin).filter(Objects::nonNull).anyMatch(Inputs::isStandard);
    }

    @Nullable
    Input openRecording(@Nullable Standard standard, Messages messages) throws IOException {
        if (Stream.of(pattern, movie.path, cvin).filter(Objects::nonNull).count() > 1) {
            throw new BadInputException("give only one of --pattern, --input and --cvin");
        }
        if (cvin == null) {
            return null;
        }
        Ratio rateHz = cvinRate == null ? null : Quantities.rateHz("--cvin-rate", cvinRate, standard);
        return Input.open(
                cvin, new SignalFile.Options(rateHz, false, standard, cvinFormat, false), false, "--cvin-", messages);
    }
}

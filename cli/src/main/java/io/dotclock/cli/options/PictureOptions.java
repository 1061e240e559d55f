package io.dotclock.cli.options;

import io.dotclock.cli.terminal.Messages;
import io.dotclock.engine.TestPattern;
import io.dotclock.formats.FileKind;
import io.dotclock.formats.Recording;
import io.dotclock.formats.SampleFormat;
import io.dotclock.playout.Source;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Standard;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose what lies under the text. */
public final class PictureOptions {
    @Option(
            names = "--pattern",
            paramLabel = "NAME",
            description =
                    "bars75, bars100, smpte, pluge, black, white, red, green, blue, ramp, staircase, multiburst, sweep, pulse-bar,"
                            + " crosshatch, dots, window, scroll, zone-plate or card. Default: the chip's own background.")
    public @Nullable TestPattern pattern;

    @Mixin
    MovieOptions movie = new MovieOptions();

    @Option(names = "--cvin", paramLabel = "SIGNAL", description = "A recording, or -, to lay the text over.")
    public @Nullable Path cvin;

    @Option(
            names = "--cvin-rate",
            paramLabel = "HZ",
            description = "Its sample rate. Default: its header's, or inferred from its lines.")
    private @Nullable String cvinRate;

    @Option(
            names = "--cvin-format",
            paramLabel = "FORMAT",
            description =
                    "Its samples, if its name does not tell and they should not be guessed: s16, u8, f32, s8, u16, s32, u32 or lds; or for RF cs8, cu8, cs16 or cf32.")
    private @Nullable SampleFormat cvinFormat;

    public boolean given() {
        return pattern != null || hasInput() || cvin != null;
    }

    public boolean hasInput() {
        return !movie.inputs.isEmpty();
    }

    public boolean shuffles() {
        return movie.shuffle;
    }

    public @Nullable Long seed() {
        return movie.seed;
    }

    public boolean readsStandardInput() {
        return movie.inputs.contains("-") || (cvin != null && FileKind.isStandardStream(cvin));
    }

    /** Null unless the picture is a recording. */
    public @Nullable Recording openRecording(@Nullable Standard standard, Messages messages) {
        if (Stream.of(pattern != null, hasInput(), cvin != null)
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new BadInputException("give only one of --pattern, --input and --cvin");
        }
        if (cvin == null) {
            return null;
        }
        Recording.Builder recording = Recording.builder(cvin).requireVideo(false);
        Optional.ofNullable(cvinFormat).ifPresent(recording::sampleFormat);
        if (cvinRate != null) {
            recording.rateHz(Quantities.rateHz("--cvin-rate", cvinRate, standard));
        }
        Optional.ofNullable(standard).ifPresent(recording::standard);
        return RecordingInput.open(recording, "--cvin-", null, messages);
    }

    public Source source(@Nullable Recording recording, Given given) {
        Source media = movie.source(given);
        return media != null
                ? media
                : recording != null
                        ? Source.videoInput(recording)
                        : pattern != null ? Source.pattern(pattern) : Source.background();
    }
}

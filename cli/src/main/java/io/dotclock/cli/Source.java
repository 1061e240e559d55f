package io.dotclock.cli;

import io.dotclock.chip.ChipModel;
import io.dotclock.dsp.Ratio;
import io.dotclock.engine.Generator;
import io.dotclock.formats.internal.Inputs;
import io.dotclock.formats.internal.movie.MovieFile;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.StandardParameters;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What lies under the text of one run, opened: a pattern, a movie, a recording or nothing. */
final class Source implements Closeable {
    final Standard standard;
    final @Nullable Input recording;
    private final @Nullable MovieFile movie;
    private final PictureOptions options;
    private final Messages messages;

    /** {@code standard} and {@code model} are null where the user has not chosen. */
    Source(PictureOptions options, @Nullable Standard standard, @Nullable ChipModel model, Messages messages)
            throws IOException {
        this.options = options;
        this.messages = messages;
        recording = options.openRecording(standard, messages);
        this.standard = standard != null ? standard : chooseStandard(model, recording);
        movie = options.movie.open(this.standard);
    }

    /** Whether it will end the signal. */
    boolean ends() {
        return recording != null || options.movie.ends(movie);
    }

    /** Close to its number of samples, if it tells. */
    OptionalLong length(Ratio rateHz) {
        if (recording != null) {
            return recording.length(rateHz);
        }
        return movie == null || !ends()
                ? OptionalLong.empty()
                : movie.seconds().stream()
                        .mapToLong(seconds -> (long) (seconds * rateHz.toDouble()))
                        .findAny();
    }

    List<Path> files() {
        if (recording != null) {
            return recording.file.files();
        }
        return Stream.ofNullable(options.movie.path).map(Inputs::fileOf).toList();
    }

    /** For all but a recording. */
    void connect(Generator.Builder generator) {
        if (options.pattern != null) {
            generator.pattern(options.pattern);
        }
        if (movie != null) {
            generator.movie(movie, options.movie.framing(movie));
        }
    }

    @Override
    public void close() throws IOException {
        if (recording != null) {
            recording.close();
        }
        if (movie != null) {
            movie.remarks().forEach(messages::say);
            movie.close();
        }
    }

    /** A chip follows a recording into any colour system that has its own number of lines. */
    private static Standard chooseStandard(@Nullable ChipModel model, @Nullable Input recording) {
        Standard own = model != null ? model.standard() : Standard.PAL;
        if (recording == null || (model != null && recording.file.reception().isEmpty())) {
            return own;
        }
        Standard recorded = recording.file.info().standard();
        return model == null
                        || StandardParameters.of(recorded).lines()
                                == StandardParameters.of(own).lines()
                ? recorded
                : own;
    }
}

package io.dotclock.cli;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.movie.MovieFile;
import io.dotclock.formats.internal.movie.Movies;
import io.dotclock.picture.ColourMatrix;
import io.dotclock.picture.Framing;
import io.dotclock.picture.Movie;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.StandardParameters;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that put a picture or a video on the screen. */
final class MovieOptions {
    enum Matrix {
        BT601,
        BT709
    }

    @Option(
            names = "--input",
            paramLabel = "FILE",
            description =
                    "A PNG, JPEG, GIF or BMP picture; Y4M video, also from -; or any video that ffmpeg reads. Sound is not carried.")
    @Nullable
    Path path;

    @Option(
            names = "--fit",
            paramLabel = "HOW",
            description = "letterbox (default), crop or stretch, for an input that is not 4:3.")
    private Framing.@Nullable Fit fit;

    @Option(names = "--loop", description = "Play the input again and again, from --start.")
    private boolean loop;

    @Option(names = "--start", paramLabel = "TIME", description = "Where in the input to start, such as 90s or 1:30.")
    private @Nullable String start;

    @Option(
            names = "--flicker-filter",
            negatable = true,
            description = "Soften thin level lines, which flicker when interlaced. Default: for still pictures.")
    private @Nullable Boolean flickerFilter;

    @Option(names = "--luma-notch", description = "Take out the fine detail that a TV would turn into colour.")
    private boolean lumaNotch;

    @Option(
            names = "--matrix",
            paramLabel = "NAME",
            description = "bt601 or bt709, for video that does not say or is wrong.")
    private @Nullable Matrix matrix;

    @Nullable
    MovieFile open(Standard standard) {
        if (path == null) {
            if (fit != null || loop || start != null || flickerFilter != null || lumaNotch || matrix != null) {
                throw new BadInputException(
                        "--fit, --loop, --start, --flicker-filter, --luma-notch and --matrix are for --input; add that, or leave them out");
            }
            return null;
        }
        StandardParameters spec = StandardParameters.of(standard);
        return Movies.open(
                path,
                new Movies.Options(
                        start == null ? Ratio.of(0) : Quantities.time("--start", start),
                        loop,
                        spec.fieldRateHz(spec.frames().interlaced()),
                        matrix == null ? null : matrix == Matrix.BT601 ? ColourMatrix.BT601 : ColourMatrix.BT709));
    }

    Framing framing(Movie movie) {
        return new Framing(
                Objects.requireNonNullElse(fit, Framing.Fit.LETTERBOX),
                Objects.requireNonNullElse(flickerFilter, movie.format().frameRateHz() == null),
                lumaNotch);
    }

    /** Whether the movie will end the signal. */
    boolean ends(@Nullable Movie movie) {
        return movie != null && movie.format().frameRateHz() != null && !loop;
    }
}

package io.dotclock.cli.options;

import io.dotclock.picture.ColourMatrix;
import io.dotclock.picture.Framing;
import io.dotclock.playout.Source;
import io.dotclock.signal.BadInputException;
import java.nio.file.Path;
import java.util.Optional;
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
                    "A PNG, JPEG, GIF, BMP, TIFF, WebP or ICO picture; Y4M video, also from -; or any video that ffmpeg reads. Sound is not carried.")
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

    /** Null if there is no such input. */
    @Nullable
    Source source() {
        if (path == null) {
            if (fit != null || loop || start != null || flickerFilter != null || lumaNotch || matrix != null) {
                throw new BadInputException(
                        "--fit, --loop, --start, --flicker-filter, --luma-notch and --matrix are for --input; add that, or leave them out");
            }
            return null;
        }
        Source.Media media = Source.media(path).loop(loop).lumaNotch(lumaNotch);
        Optional.ofNullable(fit).ifPresent(media::fit);
        Optional.ofNullable(flickerFilter).ifPresent(media::flickerFilter);
        if (start != null) {
            media.startSeconds(Quantities.time("--start", start));
        }
        return matrix == null ? media : media.matrix(matrix == Matrix.BT601 ? ColourMatrix.BT601 : ColourMatrix.BT709);
    }
}

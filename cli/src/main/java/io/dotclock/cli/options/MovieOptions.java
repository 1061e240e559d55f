package io.dotclock.cli.options;

import io.dotclock.picture.ColourMatrix;
import io.dotclock.picture.Framing;
import io.dotclock.picture.MovieFormat;
import io.dotclock.playout.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that put a picture or a video on the screen. */
final class MovieOptions {
    enum FieldOrder {
        TFF(MovieFormat.Scan.TOP_FIRST),
        BFF(MovieFormat.Scan.BOTTOM_FIRST),
        PROGRESSIVE(MovieFormat.Scan.PROGRESSIVE);

        private final MovieFormat.Scan scan;

        FieldOrder(MovieFormat.Scan scan) {
            this.scan = scan;
        }
    }

    enum Matrix {
        BT601,
        BT709
    }

    @Option(
            names = "--input",
            paramLabel = "INPUT",
            description =
                    "A picture or a video, a folder of them, an .m3u list, a URL, or - for standard input. Give it again for each further one.")
    List<String> inputs = new ArrayList<>();

    @Option(
            names = "--input-format",
            paramLabel = "NAME",
            description = "ffmpeg's name for the input's kind, such as x11grab for a desktop or v4l2 for a camera.")
    private @Nullable String format;

    @Option(names = "--shuffle", description = "Play a list in another order on every pass.")
    boolean shuffle;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Decides that order, and a tape's noise. Default: 1, but a new order in real time.")
    @Nullable
    Long seed;

    @Option(
            names = "--still-duration",
            paramLabel = "TIME",
            description = "How long a picture in a list is shown. Default: as the list says, else 5s.")
    private @Nullable String stillDuration;

    @Option(
            names = "--aspect",
            paramLabel = "W:H",
            description = "The input's shape, such as 16:9, if it does not say or is wrong.")
    private @Nullable String aspect;

    @Option(
            names = "--field-order",
            paramLabel = "ORDER",
            description = "tff, bff or progressive, for video that does not say or is wrong.")
    private @Nullable FieldOrder fieldOrder;

    @Option(
            names = "--underscan",
            paramLabel = "SHARE",
            description = "Make the input smaller, as by 5%%, for a set that crops.")
    private @Nullable String underscan;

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
    Source source(Given given) {
        if (inputs.isEmpty()) {
            given.refuse(
                    "for --input; add that",
                    "--input-format",
                    "--shuffle",
                    "--still-duration",
                    "--aspect",
                    "--field-order",
                    "--underscan",
                    "--fit",
                    "--loop",
                    "--start",
                    "--flicker-filter",
                    "--luma-notch",
                    "--matrix");
        }

        if (inputs.isEmpty()) {
            return null;
        }
        Source.Media media = Source.playlist(inputs).loop(loop).shuffle(shuffle).lumaNotch(lumaNotch);
        Optional.ofNullable(format).ifPresent(media::format);
        Optional.ofNullable(seed).ifPresent(media::seed);
        Optional.ofNullable(fit).ifPresent(media::fit);
        Optional.ofNullable(flickerFilter).ifPresent(media::flickerFilter);
        Optional.ofNullable(fieldOrder).ifPresent(order -> media.scan(order.scan));
        Optional.ofNullable(start).ifPresent(text -> media.startSeconds(Quantities.time("--start", text)));
        Optional.ofNullable(stillDuration)
                .ifPresent(text -> media.stillSeconds(
                        Quantities.seconds("--still-duration", text).toDouble()));
        Optional.ofNullable(aspect).ifPresent(text -> media.aspect(Quantities.aspect("--aspect", text)));
        Optional.ofNullable(underscan).ifPresent(text -> media.underscan(Quantities.share("--underscan", text)));
        return matrix == null ? media : media.matrix(matrix == Matrix.BT601 ? ColourMatrix.BT601 : ColourMatrix.BT709);
    }
}

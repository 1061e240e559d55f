package io.dotclock.formats.internal.clip;

import io.dotclock.dsp.Ratio;
import io.dotclock.picture.ColourMatrix;
import io.dotclock.picture.MovieFormat;
import io.dotclock.signal.internal.Notices;
import io.dotclock.vbi.internal.subtitle.SubtitleMedium;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What is asked of one playing of an item.
 *
 * @param fieldRateHz the signal's, at which a file of variable rate is sampled
 * @param stillFlicks how long a still shows
 * @param sound null if none is wanted; likewise {@code subtitles}
 * @param retries how often in a row a stream that fails is opened again
 * @param listed whether there are other items to go on with
 */
public record ClipOptions(
        Ratio startSeconds,
        Ratio fieldRateHz,
        long stillFlicks,
        Corrections corrections,
        @Nullable SoundChoice sound,
        @Nullable SubtitleChoice subtitles,
        int retries,
        boolean listed,
        Notices notices) {
    /**
     * Which sound is wanted.
     *
     * @param track a number from 1, or a language; null for the main one
     * @param loudnessLufs null to leave it as it is
     */
    public record SoundChoice(
            @Nullable String track, @Nullable Double loudnessLufs) {}

    /** Which subtitles are wanted. {@code track} is a number from 1, or a language; null for the main ones. */
    public record SubtitleChoice(
            SubtitleMedium medium, @Nullable String track) {}

    /**
     * What the user knows better than the item. Each is null to go by the item.
     *
     * @param aspect the whole picture's width over its height
     */
    public record Corrections(
            @Nullable ColourMatrix matrix,
            MovieFormat.@Nullable Scan scan,
            @Nullable Double aspect) implements UnaryOperator<MovieFormat> {
        public static final Corrections NONE = new Corrections(null, null, null);

        /** The matrix is left to the readers, since pictures in red, green and blue have none. */
        @Override
        public MovieFormat apply(MovieFormat format) {
            return new MovieFormat(
                    format.width(),
                    format.height(),
                    aspect == null ? format.pixelAspect() : aspect * format.height() / format.width(),
                    format.colours(),
                    scan == null || format.frameRateHz() == null ? format.scan() : scan,
                    format.frameRateHz());
        }
    }
}

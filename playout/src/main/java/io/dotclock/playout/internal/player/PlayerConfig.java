package io.dotclock.playout.internal.player;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.clip.ClipOptions;
import io.dotclock.picture.Framing;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is asked of every playlist of a run.
 *
 * @param seed null unless it is shuffled
 * @param stillSeconds null to go by the list
 * @param flickerFilter null for stills only
 * @param sound null if none is wanted; likewise {@code subtitles}
 */
public record PlayerConfig(
        Ratio fieldRateHz,
        Ratio startSeconds,
        boolean loop,
        @Nullable Long seed,
        @Nullable Double stillSeconds,
        ClipOptions.Corrections corrections,
        Framing.Fit fit,
        @Nullable Boolean flickerFilter,
        boolean lumaNotch,
        ClipOptions.@Nullable SoundChoice sound,
        ClipOptions.@Nullable SubtitleChoice subtitles) {
    Framing framing(boolean still) {
        return new Framing(fit, Objects.requireNonNullElse(flickerFilter, still), lumaNotch);
    }

    PlayerConfig fromTheStart() {
        return new PlayerConfig(
                fieldRateHz,
                Ratio.of(0),
                loop,
                seed,
                stillSeconds,
                corrections,
                fit,
                flickerFilter,
                lumaNotch,
                sound,
                subtitles);
    }
}

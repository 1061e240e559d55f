package io.dotclock.analysis.internal;

import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Spec;

/** How a composite signal is parted into luma and chroma. */
public enum Separation {
    /** As most sets do: a comb for NTSC, and a notch for PAL. */
    AUTO,
    /** By frequency alone: fine detail turns into colour, and is lost from the luma. */
    NOTCH,
    /**
     * By comparing each line with the nearest above whose subcarrier is inverted: sharp upright edges, but dots where the colour changes
     * downwards.
     */
    COMB;

    /** NTSC-4.43 has no such line, and so no comb. */
    public boolean combs(Standard standard) {
        return standard != Standard.NTSC_443
                && (this == COMB || (this == AUTO && !Spec.of(standard).alternating()));
    }
}

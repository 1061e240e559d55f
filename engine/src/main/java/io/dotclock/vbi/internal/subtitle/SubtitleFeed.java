package io.dotclock.vbi.internal.subtitle;

import org.jspecify.annotations.Nullable;

/** The subtitles that go with what is on air. Both methods are asked at the start of each field. */
public interface SubtitleFeed {
    /** Null if it has none. */
    @Nullable
    SubtitleTrack track();

    /** The track's time at the start of the field, given the signal's. It may stand still, or jump back. */
    long positionMs(long signalMs);
}

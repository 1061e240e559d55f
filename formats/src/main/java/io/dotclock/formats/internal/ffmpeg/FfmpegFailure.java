package io.dotclock.formats.internal.ffmpeg;

import java.io.IOException;

/** ffmpeg has ended before its input did, through no fault in that input's data. */
public final class FfmpegFailure extends IOException {
    /** Whether the input is known to have an end, so that another try can take up where this one stopped. */
    final boolean finite;

    FfmpegFailure(String message, boolean finite) {
        super(message);
        this.finite = finite;
    }
}

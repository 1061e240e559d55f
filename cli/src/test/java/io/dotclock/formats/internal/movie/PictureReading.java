package io.dotclock.formats.internal.movie;

import io.dotclock.formats.internal.clip.Clip;
import io.dotclock.formats.internal.clip.ClipOptions;
import io.dotclock.formats.internal.picture.Mjpeg;
import io.dotclock.formats.internal.picture.PictureKind;

/** The fuzzers' way to the picture readers, which never falls back on ffmpeg. */
public final class PictureReading {
    private PictureReading() {}

    public static void read(byte[] file, ClipOptions options, Clip clip) {
        PictureKind.of(file).ifPresent(kind -> {
            if (kind == PictureKind.JPEG) {
                Mjpeg.isStream(file);
            }
            PictureFile.read(kind, file, "picture", options, clip);
        });
    }
}

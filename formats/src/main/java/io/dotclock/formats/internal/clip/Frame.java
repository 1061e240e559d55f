package io.dotclock.formats.internal.clip;

import io.dotclock.picture.MovieFormat;
import io.dotclock.picture.internal.PictureRows;

/** A picture, and the time in its clip for which it shows. It stays until the next starts, even if that is after its end. */
public record Frame(FrameLayout layout, byte[] bytes, long startFlicks, long endFlicks) implements PictureRows {
    public MovieFormat format() {
        return layout.format();
    }

    public boolean isStill() {
        return format().frameRateHz() == null;
    }

    @Override
    public void row(int plane, int row, int[] into) {
        layout.row(bytes, plane, row, into);
    }
}

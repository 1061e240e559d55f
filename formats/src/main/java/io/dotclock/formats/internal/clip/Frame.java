package io.dotclock.formats.internal.clip;

import io.dotclock.picture.MovieFormat;
import io.dotclock.picture.internal.PictureRows;

/** A picture, and the time in its clip for which it shows. It stays until the next starts, even if that is after its end.
 *
 * @param repeats whether it is the frame before it again, so that only its second field may show
 */
public record Frame(FrameLayout layout, byte[] bytes, long startFlicks, long endFlicks, boolean repeats)
        implements PictureRows {
    public Frame(FrameLayout layout, byte[] bytes, long startFlicks, long endFlicks) {
        this(layout, bytes, startFlicks, endFlicks, false);
    }

    /** The same as a repeat of the frame before it. */
    public Frame held() {
        return new Frame(layout, bytes, startFlicks, endFlicks, true);
    }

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

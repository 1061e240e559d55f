package io.dotclock.picture.internal;

/** The samples of one frame. */
@FunctionalInterface
public interface PictureRows {
    /** As {@link io.dotclock.picture.Movie#row}. */
    void row(int plane, int row, int[] into);
}

package io.dotclock.picture.internal;

import io.dotclock.picture.Framing;
import io.dotclock.picture.MovieFormat;

/** Gives the generator a picture for each field. Its format may change at any field. */
public interface PictureFeed extends PictureRows {
    /** Moves on to a field of the signal, and returns false if the pictures end before it. An earlier field changes nothing. */
    boolean advanceTo(long field);

    /** Whether it has nothing to show just now. The methods below are asked only while it has. */
    default boolean isOffAir() {
        return false;
    }

    MovieFormat format();

    Framing framing();

    /** Changes whenever the frame does. */
    long frame();

    /** 0 for the frame's top field, or for all of a progressive frame. */
    int field();
}

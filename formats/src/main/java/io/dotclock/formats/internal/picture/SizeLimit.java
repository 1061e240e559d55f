package io.dotclock.formats.internal.picture;

import io.dotclock.signal.BadInputException;

/** Refuses a picture that claims too many pixels, before it is decoded. */
public final class SizeLimit {
    public static final long MAX_PIXELS = 200_000_000;
    static final long MAX_ANIMATED_PIXELS = 9_000_000;

    private SizeLimit() {}

    public static void check(String name, long width, long height, long maxPixels) {
        if (width * height > maxPixels) {
            throw new BadInputException(name + " claims " + width + " x " + height + " pixels, and the limit is "
                    + maxPixels / 1_000_000 + " million; scale it down first");
        }
    }
}

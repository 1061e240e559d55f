package io.dotclock.picture;

/**
 * How a movie is put on the screen.
 *
 * @param flickerFilter blends each row with its neighbours, so that thin level lines do not flicker on an interlaced screen
 * @param lumaNotch takes detail at the subcarrier's frequency out of the luma, so that it does not turn into colour
 */
public record Framing(Fit fit, boolean flickerFilter, boolean lumaNotch) {
    /** What is done with a picture that is not 4:3. */
    public enum Fit {
        /** All of it, with black above and below or at the sides. */
        LETTERBOX,
        /** The middle of it, filling the screen. */
        CROP,
        /** All of it, out of shape. */
        STRETCH
    }
}

package io.dotclock.picture;

/** A still picture or a run of frames, of which one at a time can be read. One thread at a time may use it. */
public interface Movie {
    MovieFormat format();

    /**
     * Makes a frame the present one. They count from 0, and none is asked for after a later one.
     *
     * @return false if the movie ends before it
     * @throws java.io.UncheckedIOException if it comes from a file that fails
     */
    boolean advanceTo(long frame);

    /**
     * Fills the start of an array with a row of the present frame, as 8-bit codes times 256.
     *
     * @param plane 0 for Y, 1 for Cb and 2 for Cr
     */
    void row(int plane, int row, int[] into);
}

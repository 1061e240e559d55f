package io.dotclock.receiver.internal;

import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.lock.ColourReference;
import io.dotclock.signal.internal.lock.DetectedFormat;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Takes the lines of a signal from its receiver, whether or not they are in lock. */
public interface LineSink {
    /** Whether it also wants lines of the standard's length while no video has been found, as a television scans them. */
    default boolean runsFree() {
        return false;
    }

    /**
     * Comes before the first line, and for a sink that runs free once more when video is found.
     *
     * @param firstSample the sample of the signal from which the lines that follow count theirs
     */
    void tune(DetectedFormat detected, long firstSample);

    /** The line is valid only during the call. A file that fails is reported by {@link UncheckedIOException}. */
    void line(Line line, ColourReference colour);

    /** Is asked between blocks, with the samples that have gone by. */
    default boolean wantsMore(long samples) {
        return true;
    }

    /** Called once after the last line, also after a failure. */
    default void finish() throws IOException {}

    /** Whether it can be tuned again when a recording changes its standard. If not, it keeps the lock that it has. */
    default boolean followsChanges() {
        return runsFree();
    }
}

package io.dotclock.signal.internal.lock;

import io.dotclock.signal.Signal;
import java.util.Optional;

/**
 * What a survey found.
 *
 * @param firstSample where in the signal the stretch starts that {@code format} describes; there is no video before it
 * @param insisted whether the user has named its colour system
 */
public record Acquired(DetectedFormat format, long firstSample, boolean insisted) {
    public Acquired(DetectedFormat format, long firstSample) {
        this(format, firstSample, true);
    }

    /** A signal that has been surveyed already, and so need not be again by whatever locks to it. */
    public interface Source {
        /** Empty if the survey found no video. */
        Optional<Acquired> acquired();
    }

    /** Empty unless the signal has been surveyed, and had video. */
    public static Optional<Acquired> of(Signal signal) {
        return signal instanceof Source surveyed ? surveyed.acquired() : Optional.empty();
    }
}

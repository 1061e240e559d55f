package io.dotclock.transmission.internal.tuner;

import org.jspecify.annotations.Nullable;

/**
 * What has been measured of a channel's sound. Levels are against the peak vision carrier.
 *
 * @param peakModulation the deviation in hertz, or the depth of AM in per cent
 * @param pilotHz the deviation by A2's pilot; NaN if it has not been heard for long enough
 */
public record SoundFigures(
        Analogue first,
        double peakModulation,
        @Nullable Analogue second,
        double pilotHz,
        @Nullable Nicam nicam) {
    /** {@code errorHz} is against the vision carrier. */
    public record Analogue(double errorHz, double decibels) {}

    /** The frames count from the first lock. {@code playing} is false if it is out of lock, or holds no stereo. */
    public record Nicam(double decibels, long frames, long parityErrors, long lostFrames, boolean playing) {}
}

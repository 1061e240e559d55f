package io.dotclock.signal;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.internal.Rates;
import java.util.List;

/**
 * Describes a stream of samples.
 *
 * @param rateHz from 32 kS/s to 200 MS/s
 * @param channels first {@code COMPOSITE}, or {@code LUMA} and {@code CHROMA}; then any logic channels
 * @param scales one for each channel
 */
public record SignalInfo(Standard standard, Ratio rateHz, List<Channel> channels, List<Scale> scales) {
    public SignalInfo {
        Rates.check(rateHz);
        channels = List.copyOf(channels);
        scales = List.copyOf(scales);
    }

    /** Throws a {@link BadInputException} unless a signal can have this rate. */
    public static void checkRate(Ratio rateHz) {
        Rates.check(rateHz);
    }

    public boolean separateYc() {
        return channels.contains(Channel.CHROMA);
    }

    /** The channels that carry the picture, which come first. */
    public int videoChannels() {
        return separateYc() ? 2 : 1;
    }
}

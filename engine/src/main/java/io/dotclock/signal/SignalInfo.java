package io.dotclock.signal;

import io.dotclock.dsp.Ratio;
import java.util.List;

/**
 * Describes a stream of samples.
 *
 * @param channels first {@code COMPOSITE}, or {@code LUMA} and {@code CHROMA}; then any logic channels
 * @param scales one for each channel
 */
public record SignalInfo(Standard standard, Ratio rateHz, List<Channel> channels, List<Scale> scales) {
    public static final Ratio MIN_RATE_HZ = Ratio.of(32_000);
    public static final Ratio MAX_RATE_HZ = Ratio.of(200_000_000);

    public SignalInfo {
        checkRate(rateHz);
        channels = List.copyOf(channels);
        scales = List.copyOf(scales);
    }

    /** Refuses a rate outside {@link #MIN_RATE_HZ} to {@link #MAX_RATE_HZ}. */
    public static void checkRate(Ratio rateHz) {
        if (rateHz.compareTo(MIN_RATE_HZ) < 0 || rateHz.compareTo(MAX_RATE_HZ) > 0) {
            throw new BadInputException(
                    "a rate of " + rateHz + " samples a second is out of range; give 32k to 200M, such as 13.5M");
        }
    }

    public boolean separateYc() {
        return channels.contains(Channel.CHROMA);
    }

    /** The channels that carry the picture, which come first. */
    public int videoChannels() {
        return separateYc() ? 2 : 1;
    }
}

package io.dotclock.formats.internal;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.SampleFormat;
import io.dotclock.signal.Channel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a target has taken so far.
 *
 * @param rateHz of samples, or of frames
 * @param format null for pictures
 * @param grows whether it takes more of a disk the longer it runs
 */
public record Tally(
        String name,
        Ratio rateHz,
        long count,
        @Nullable SampleFormat format,
        List<Channel> channels,
        int width,
        int height,
        boolean grows) {
    public static Tally ofSamples(
            String name, Ratio rateHz, long count, SampleFormat format, List<Channel> channels, boolean grows) {
        return new Tally(name, rateHz, count, format, channels, 0, 0, grows);
    }

    public static Tally ofFrames(String name, Ratio rateHz, long count, int width, int height, boolean grows) {
        return new Tally(name, rateHz, count, null, List.of(), width, height, grows);
    }
}

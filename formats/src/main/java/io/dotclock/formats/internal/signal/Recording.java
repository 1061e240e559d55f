package io.dotclock.formats.internal.signal;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.Scale;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Standard;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An open signal file, and what it claims about itself.
 *
 * @param readers one, or one for each file of a Y/C pair
 * @param frames the samples in each channel, or −1 if that cannot be known beforehand
 * @param remarks what the user should know about the file
 */
record Recording(
        List<SampleReader> readers,
        @Nullable Ratio rateHz,
        @Nullable Standard standard,
        long frames,
        List<String> remarks)
        implements Closeable {
    /** Further channels of a container are left unread. */
    int channels() {
        return Math.min(2, readers.stream().mapToInt(SampleReader::channels).sum());
    }

    /** Gives all the readers one range that suits the samples, and returns it. Call once, first. */
    Scale calibrate() throws IOException {
        double volts = readers.get(0).fullScaleVolts();
        readers.forEach(reader -> reader.setFullScaleVolts(volts));
        return new Scale(0, volts / Scale.CODES_PER_VOLT);
    }

    /** A pair ends with the shorter of its files. */
    int read(short[][] channels, int count) throws IOException {
        int got = readers.get(0).read(channels, 0, count);
        return readers.size() > 1 && channels.length > 1 ? readers.get(1).read(channels, 1, got) : got;
    }

    @Override
    public void close() throws IOException {
        for (SampleReader reader : readers) {
            reader.close();
        }
    }

    /** A stated rate, or null if it is none that a signal can have. */
    static @Nullable Ratio plausibleRateHz(String text) {
        Matcher fraction = Pattern.compile("(\\d{1,15})/([1-9]\\d{0,6})").matcher(text);
        double hz = fraction.matches()
                ? Double.parseDouble(fraction.group(1)) / Double.parseDouble(fraction.group(2))
                : text.matches("\\d+\\.?\\d*([eE]\\+?\\d{1,2})?") ? Double.parseDouble(text) : 0;
        if (hz < SignalInfo.MIN_RATE_HZ.toDouble() || hz > SignalInfo.MAX_RATE_HZ.toDouble()) {
            return null;
        }
        return fraction.matches()
                ? new Ratio(Long.parseLong(fraction.group(1)), Long.parseLong(fraction.group(2)))
                : new Ratio(Math.round(hz * 1000), 1000);
    }

    static @Nullable Standard standardNamed(String name) {
        return Arrays.stream(Standard.values())
                .filter(standard -> standard.toString().equalsIgnoreCase(name))
                .findFirst()
                .orElse(null);
    }
}

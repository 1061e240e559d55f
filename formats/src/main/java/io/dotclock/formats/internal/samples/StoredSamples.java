package io.dotclock.formats.internal.samples;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.SampleFormat;
import io.dotclock.signal.Scale;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Rates;
import io.dotclock.signal.internal.lock.Origin;
import io.dotclock.transmission.internal.tuner.Demodulator;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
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
 * @param remarks what the user should know about the file; reading it may add more
 * @param assumedFormat what its samples are taken for, if neither its name nor a header tells
 * @param iq null unless the file may hold I and Q
 * @param demodulator what the samples come from, if it does
 */
public record StoredSamples(
        List<SampleReader> readers,
        @Nullable Ratio rateHz,
        @Nullable Standard standard,
        long frames,
        List<String> remarks,
        @Nullable SampleFormat assumedFormat,
        @Nullable IqClaim iq,
        @Nullable Demodulator demodulator,
        Origin origin)
        implements Closeable {

    public StoredSamples(
            List<SampleReader> readers,
            @Nullable Ratio rateHz,
            @Nullable Standard standard,
            long frames,
            List<String> remarks) {
        this(readers, rateHz, standard, frames, remarks, null, null, null, Origin.UNKNOWN);
    }

    /** The same as I and Q, or possibly so. */
    public StoredSamples claiming(@Nullable IqClaim claim) {
        return new StoredSamples(readers, rateHz, standard, frames, remarks, assumedFormat, claim, null, origin);
    }

    public StoredSamples from(Origin known) {
        return new StoredSamples(readers, rateHz, standard, frames, remarks, assumedFormat, iq, demodulator, known);
    }

    /** Further channels of a container are left unread. */
    public int channels() {
        return Math.min(2, readers.stream().mapToInt(SampleReader::channels).sum());
    }

    public boolean holdsFloats() {
        return readers.get(0).holdsFloats();
    }

    /** A scale for each channel that suits its samples. This uses up a file, though not a pipe. */
    public List<Scale> measureScales(boolean isFile) throws IOException {
        if (!holdsFloats()) {
            return List.of(Scale.STANDARD, Scale.STANDARD);
        }
        List<FloatRange> ranges = new ArrayList<>();
        for (SampleReader reader : readers) {
            ranges.addAll(isFile ? reader.scan(frames) : reader.preview());
        }
        Scale video = ranges.get(0).scale(isFile);
        return List.of(
                video,
                ranges.size() == 1 || video.equals(Scale.STANDARD)
                        ? video
                        : ranges.get(1).scaleWithStep(video.voltsPerCode()));
    }

    public void setScales(List<Scale> scales) {
        for (int channel = 0; channel < channels() && holdsFloats(); channel++) {
            boolean pair = readers.size() > 1;
            readers.get(pair ? channel : 0).setScale(pair ? 0 : channel, scales.get(channel));
        }
    }

    /** If a chroma file ends first, the rest has no colour. */
    public int read(short[][] channels, int offset, int count) throws IOException {
        int got = readers.get(0).read(channels, 0, offset, count);
        if (readers.size() > 1 && channels.length > 1) {
            Arrays.fill(channels[1], offset + readers.get(1).read(channels, 1, offset, got), offset + got, (short) 0);
        }
        return got;
    }

    @Override
    public void close() throws IOException {
        for (SampleReader reader : readers) {
            reader.close();
        }
    }

    /** A stated rate, or null if it is none that a signal can have. */
    public static @Nullable Ratio plausibleRateHz(String text) {
        Matcher fraction = Pattern.compile("(\\d{1,15})/([1-9]\\d{0,6})").matcher(text);
        double hz = fraction.matches()
                ? Double.parseDouble(fraction.group(1)) / Double.parseDouble(fraction.group(2))
                : text.matches("\\d+\\.?\\d*([eE]\\+?\\d{1,2})?") ? Double.parseDouble(text) : 0;
        if (hz < Rates.MIN_HZ.toDouble() || hz > Rates.MAX_HZ.toDouble()) {
            return null;
        }
        return fraction.matches()
                ? new Ratio(Long.parseLong(fraction.group(1)), Long.parseLong(fraction.group(2)))
                : new Ratio(Math.round(hz * 1000), 1000);
    }

    public static @Nullable Standard standardNamed(String name) {
        return Arrays.stream(Standard.values())
                .filter(standard -> standard.toString().equalsIgnoreCase(name))
                .findFirst()
                .orElse(null);
    }
}

package io.dotclock.formats.internal.samples;

import io.dotclock.dsp.internal.Fixed;
import io.dotclock.signal.Scale;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Turns a stream of stored samples into 16-bit ones. A sample that the end of the stream cuts short is dropped. */
public final class SampleReader implements Closeable {
    private static final int PREVIEW_BYTES = 1 << 23;
    private static final int PROBES = 64;
    private static final int PROBE_FRAMES = 1 << 15;
    /** Odd, so that it does not fall into step with a subcarrier at a quarter of the rate. */
    private static final int PROBE_STRIDE = 7;

    private final InputStream in;
    private final SampleType[] types;
    private final int frameBytes;
    private final ByteBuffer bytes;
    private final ShortBuffer asShorts;
    private long bytesLeft;
    private long clipped;

    /** {@code types} has one entry for each interleaved channel; they differ only in their mapping. */
    public SampleReader(InputStream in, List<SampleType> types, long maxBytes) {
        this.types = types.toArray(SampleType[]::new);
        this.in = holdsFloats() ? new BufferedInputStream(in) : in;
        frameBytes = types.size() * types.get(0).bytes();
        bytes = ByteBuffer.allocate(frameBytes << 15).order(types.get(0).order());
        asShorts = bytes.asShortBuffer();
        bytesLeft = maxBytes;
    }

    int channels() {
        return types.length;
    }

    /** For two channels of which nothing has been read: takes them as I and Q, in this reader's place. */
    public IqReader asIq() {
        return new IqReader(in, types[0], bytesLeft);
    }

    /** For samples that prove not to be I and Q: a reader of all the same bytes. */
    public static SampleReader inPlaceOf(IqReader iq, List<SampleType> types) {
        return new SampleReader(iq.in, types, iq.bytesLeft);
    }

    public List<SampleType> types() {
        return List.of(types);
    }

    /** For the first channel. */
    public int[] rails() {
        SampleType type = types[0];
        double span = Math.pow(2, Byte.SIZE * type.bytes());
        double lowest = type.kind() == SampleType.Kind.UNSIGNED ? 0 : -span / 2;
        return holdsFloats()
                ? new int[] {Short.MIN_VALUE, Short.MAX_VALUE}
                : DoubleStream.of(lowest, lowest + span - 1)
                        .mapToInt(stored -> Fixed.saturate((int) Math.rint((stored - type.zero()) * type.gain())))
                        .toArray();
    }

    public long clipped() {
        return clipped;
    }

    /** One range for each channel, from the start of a pipe, which stays unread. */
    List<FloatRange> preview() throws IOException {
        List<FloatRange> ranges =
                Stream.generate(FloatRange::new).limit(types.length).toList();
        in.mark(PREVIEW_BYTES);
        probe(ranges, PREVIEW_BYTES);
        in.reset();
        return ranges;
    }

    /** One range for each channel, from all over a file, which is used up. */
    List<FloatRange> scan(long frames) throws IOException {
        List<FloatRange> ranges =
                Stream.generate(FloatRange::new).limit(types.length).toList();
        long gapBytes = Math.max(0, frames / PROBES - PROBE_FRAMES) * frameBytes;
        for (int probe = 0; probe < PROBES; probe++) {
            bytesLeft -= probe(ranges, PROBE_FRAMES * frameBytes) + gapBytes;
            in.skipNBytes(gapBytes);
        }
        return ranges;
    }

    boolean holdsFloats() {
        return types[0].kind() == SampleType.Kind.FLOAT;
    }

    void setScale(int channel, Scale scale) {
        types[channel] = types[channel].mapped(scale.voltsAtZero(), 1 / scale.voltsPerCode());
    }

    private int probe(List<FloatRange> ranges, int maxBytes) throws IOException {
        ByteBuffer stretch = ByteBuffer.wrap(in.readNBytes((int) Math.min(bytesLeft, maxBytes)))
                .order(bytes.order());
        for (int channel = 0; channel < types.length; channel++) {
            int offset = channel * types[0].bytes();
            double[] volts = new double[stretch.limit() / frameBytes / PROBE_STRIDE];
            Arrays.setAll(volts, i -> types[0].stored(stretch, PROBE_STRIDE * i * frameBytes + offset));
            ranges.get(channel).add(volts);
        }
        return stretch.limit();
    }

    /** Fills as many of {@code into} as there are, from channel {@code first} on. Fewer than {@code count} at the end. */
    int read(short[][] into, int first, int offset, int count) throws IOException {
        int done = 0;
        while (done < count) {
            int wanted = (int) Math.min(bytesLeft, Math.min(bytes.capacity(), (long) (count - done) * frameBytes));
            int frames = in.readNBytes(bytes.array(), 0, wanted) / frameBytes;
            if (frames == 0) {
                break;
            }
            bytesLeft -= wanted;
            for (int channel = 0; channel < types.length && first + channel < into.length; channel++) {
                convert(channel, frames, into[first + channel], offset + done);
            }
            done += frames;
        }
        return done;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private void convert(int channel, int frames, short[] into, int offset) {
        SampleType type = types[channel];
        if (types.length == 1 && type.equals(SampleType.S16)) {
            asShorts.get(0, into, offset, frames);
            return;
        }
        for (int i = 0; i < frames; i++) {
            int code = (int) Math.rint(
                    (type.stored(bytes, i * frameBytes + channel * type.bytes()) - type.zero()) * type.gain());
            into[offset + i] = Fixed.saturate(code);
            clipped += into[offset + i] == code ? 0 : 1;
        }
    }
}

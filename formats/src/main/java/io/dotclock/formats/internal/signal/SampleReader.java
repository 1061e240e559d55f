package io.dotclock.formats.internal.signal;

import io.dotclock.dsp.internal.Fixed;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.List;

/** Turns a stream of stored samples into 16-bit ones. A sample that the end of the stream cuts short is dropped. */
final class SampleReader implements Closeable {
    /** What is looked at, at the start, to find the range of floats. */
    private static final int PREVIEW_BYTES = 1 << 23;

    private final InputStream in;
    private final SampleType[] types;
    private final int frameBytes;
    private final ByteBuffer bytes;
    private final ShortBuffer asShorts;
    private long bytesLeft;
    private long clipped;

    /** {@code types} has one entry for each interleaved channel; they differ only in their mapping. */
    SampleReader(InputStream in, List<SampleType> types, long maxBytes) {
        this.in = types.get(0).kind() == SampleType.Kind.FLOAT ? new BufferedInputStream(in) : in;
        this.types = types.toArray(SampleType[]::new);
        frameBytes = types.size() * types.get(0).bytes();
        bytes = ByteBuffer.allocate(frameBytes << 15).order(types.get(0).order());
        asShorts = bytes.asShortBuffer();
        bytesLeft = maxBytes;
    }

    int channels() {
        return types.length;
    }

    long clipped() {
        return clipped;
    }

    /** Floats may have any range. If those at the start do not fit ±1 V well, returns the volts that full scale should be. */
    double fullScaleVolts() throws IOException {
        if (types[0].kind() != SampleType.Kind.FLOAT) {
            return 1;
        }
        in.mark(PREVIEW_BYTES);
        ByteBuffer preview = ByteBuffer.wrap(in.readNBytes((int) Math.min(bytesLeft, PREVIEW_BYTES)))
                .order(bytes.order());
        in.reset();
        double[] magnitudes = new double[preview.limit() / frameBytes / 7];
        Arrays.setAll(magnitudes, i -> Math.abs(types[0].stored(preview, 7 * i * frameBytes)));
        Arrays.sort(magnitudes);
        // A stray spike should be clipped, rather than cost all the other samples their precision.
        double peak = magnitudes.length == 0 ? 0 : magnitudes[(int) (0.999 * magnitudes.length)];
        return peak < 1e-9 || (peak >= 0.125 && peak < 1)
                ? 1
                : Math.scalb(1.0, Math.getExponent(peak) + (peak < 1 ? 3 : 2));
    }

    void setFullScaleVolts(double volts) {
        Arrays.setAll(types, channel -> types[channel].mapped(types[channel].zero(), types[channel].gain() / volts));
    }

    /** Fills as many of {@code into} as there are, from channel {@code first} on. Fewer than {@code count} at the end. */
    int read(short[][] into, int first, int count) throws IOException {
        int done = 0;
        while (done < count) {
            int wanted = (int) Math.min(bytesLeft, Math.min(bytes.capacity(), (long) (count - done) * frameBytes));
            int frames = in.readNBytes(bytes.array(), 0, wanted) / frameBytes;
            if (frames == 0) {
                break;
            }
            bytesLeft -= wanted;
            for (int channel = 0; channel < types.length && first + channel < into.length; channel++) {
                convert(channel, frames, into[first + channel], done);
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

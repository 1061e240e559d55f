package io.dotclock.formats.internal.samples;

import io.dotclock.transmission.internal.tuner.IqSource;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** Turns a stream of stored I/Q pairs into floats. Its start can be looked at first. */
public final class IqReader implements IqSource, Closeable {
    final Rereading in;
    private final SampleType type;
    private final int pairBytes;
    private byte[] bytes = new byte[0];
    long bytesLeft;

    IqReader(InputStream in, SampleType type, long maxBytes) {
        this.in = new Rereading(in);
        this.type = type;
        pairBytes = 2 * type.bytes();
        bytesLeft = maxBytes;
    }

    public int pairBytes() {
        return pairBytes;
    }

    /** Up to so many pairs, from a place near the start. */
    public float[] peek(int first, int count) throws IOException {
        int wanted = (int) Math.min(bytesLeft, (long) (first + count) * pairBytes);
        byte[] start = in.peek(wanted);
        float[] iq = new float[2 * Math.max(0, Math.min(wanted, start.length) / pairBytes - first)];
        convert(
                ByteBuffer.wrap(start)
                        .position(Math.min(start.length, first * pairBytes))
                        .slice(),
                iq,
                0,
                iq.length);
        return iq;
    }

    @Override
    public int read(float[] into, int offset, int count) throws IOException {
        int wanted = (int) Math.min(bytesLeft, (long) count * pairBytes);
        bytes = bytes.length < wanted ? new byte[wanted] : bytes;
        int pairs = in.readNBytes(bytes, 0, wanted) / pairBytes;
        bytesLeft -= wanted;
        convert(ByteBuffer.wrap(bytes), into, 2 * offset, 2 * pairs);
        return pairs;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private void convert(ByteBuffer from, float[] into, int offset, int count) {
        from.order(type.order());
        if (type.bytes() == 1) {
            // Radios centre unsigned bytes between two codes.
            int mask = type.kind() == SampleType.Kind.UNSIGNED ? 0xFF : -1;
            float zero = type.kind() == SampleType.Kind.UNSIGNED ? 127.5f : 0;
            for (int i = 0; i < count; i++) {
                into[offset + i] = (from.get(i) & mask) - zero;
            }
            return;
        }
        for (int i = 0; i < count; i++) {
            into[offset + i] = (float) (type.stored(from, i * type.bytes()) - type.zero());
        }
    }
}

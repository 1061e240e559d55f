package io.dotclock.formats.internal.samples;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The samples of an {@code .lds} file as signed 16-bit ones. */
public final class TenBitStream extends FilterInputStream {
    private static final int GROUPS = 4096;

    private final byte[] packed = new byte[5 * GROUPS];
    private final ByteBuffer samples =
            ByteBuffer.allocate(8 * GROUPS).order(ByteOrder.LITTLE_ENDIAN).limit(0);

    public TenBitStream(InputStream in) {
        super(in);
    }

    public static long samplesIn(long bytes) {
        return bytes / 5 * 4;
    }

    /** From 0 to 1,023. */
    static int sample(byte[] bytes, int index) {
        int at = index * 10 / 8;
        return (((bytes[at] & 0xFF) << 8 | (bytes[at + 1] & 0xFF)) >> (6 - index * 10 % 8)) & 0x3FF;
    }

    @Override
    public int read() throws IOException {
        return fill() ? samples.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, samples.remaining());
        samples.get(into, offset, count);
        return count;
    }

    private boolean fill() throws IOException {
        if (!samples.hasRemaining()) {
            long count = samplesIn(in.readNBytes(packed, 0, packed.length));
            samples.clear();
            for (int i = 0; i < count; i++) {
                samples.putShort((short) ((sample(packed, i) - 512) << 6));
            }
            samples.flip();
        }
        return samples.hasRemaining();
    }
}

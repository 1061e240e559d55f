package io.dotclock.formats.internal.samples;

import io.dotclock.formats.SampleFormat;
import io.dotclock.signal.internal.Pump;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;

/** Turns I and Q into interleaved bytes. The samples must lie within ±32,639, so that they round to 8 bits. */
public final class IqEncoder implements Encoder {
    private final SampleFormat format;
    private final ByteBuffer bytes;
    private final ShortBuffer asShorts;
    private final IntBuffer asInts;
    private final short[] narrow = new short[Pump.MAX_BLOCK];
    private final int[] wide = new int[2 * Pump.MAX_BLOCK];

    public IqEncoder(SampleFormat format) {
        this.format = format;
        bytes = ByteBuffer.allocateDirect(Pump.MAX_BLOCK * format.bytes()).order(ByteOrder.LITTLE_ENDIAN);
        asShorts = bytes.asShortBuffer();
        asInts = bytes.asIntBuffer();
    }

    @Override
    public int frameBytes() {
        return format.bytes();
    }

    @Override
    public ByteBuffer encode(short[][] iq, int count) {
        if (format == SampleFormat.CF32) {
            toFloats(iq[0], iq[1], count);
            asInts.put(0, wide, 0, 2 * count);
        } else if (format == SampleFormat.CS16) {
            toShorts(iq[0], iq[1], count);
            asInts.put(0, wide, 0, count);
        } else {
            toBytes(iq[0], iq[1], format == SampleFormat.CU8 ? 1 << 15 : 1 << 7, count);
            asShorts.put(0, narrow, 0, count);
        }
        return bytes.clear().limit(count * format.bytes());
    }

    private void toFloats(short[] i, short[] q, int count) {
        for (int n = 0; n < count; n++) {
            wide[2 * n] = Float.floatToRawIntBits(i[n] * 0x1p-15f);
            wide[2 * n + 1] = Float.floatToRawIntBits(q[n] * 0x1p-15f);
        }
    }

    private void toShorts(short[] i, short[] q, int count) {
        for (int n = 0; n < count; n++) {
            wide[n] = (i[n] & 0xFFFF) | (q[n] << 16);
        }
    }

    private void toBytes(short[] i, short[] q, int offset, int count) {
        for (int n = 0; n < count; n++) {
            narrow[n] = (short) ((((i[n] + offset) >> 8) & 0xFF) | ((q[n] + offset) & 0xFF00));
        }
    }
}

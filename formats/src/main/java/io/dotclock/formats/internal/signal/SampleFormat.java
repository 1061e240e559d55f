package io.dotclock.formats.internal.signal;

import io.dotclock.dsp.internal.Fixed;
import io.dotclock.signal.Channel;
import io.dotclock.signal.Scale;
import java.nio.ByteBuffer;

/** How a sample is stored. All are little-endian. */
public enum SampleFormat {
    /** The samples as they are. */
    S16(2),
    /** 200 codes to the volt with blanking at 64, or at 128 for chroma, which swings both ways. */
    U8(1),
    /** Volts. */
    F32(4);

    private static final int U8_CODES_PER_VOLT = 200;

    private final int bytes;

    SampleFormat(int bytes) {
        this.bytes = bytes;
    }

    public int bytes() {
        return bytes;
    }

    /** The code of a zero sample in the 8-bit format. */
    static int u8Zero(Channel channel) {
        return channel == Channel.CHROMA ? 128 : 64;
    }

    /** Stores {@code count} samples in a little-endian buffer from byte {@code at}, {@code stride} bytes apart. */
    void encode(short[] samples, int count, Channel channel, Scale scale, ByteBuffer into, int at, int stride) {
        switch (this) {
            case S16 -> {
                for (int i = 0; i < count; i++) {
                    into.putShort(at + i * stride, samples[i]);
                }
            }
            case U8 -> {
                int zero = u8Zero(channel);
                for (int i = 0; i < count; i++) {
                    int code = zero + Fixed.timesQ15(samples[i], U8_CODES_PER_VOLT);
                    into.put(at + i * stride, (byte) Math.max(0, Math.min(255, code)));
                }
            }
            case F32 -> {
                for (int i = 0; i < count; i++) {
                    into.putFloat(at + i * stride, (float) scale.volts(samples[i]));
                }
            }
        }
    }
}

package io.dotclock.formats.internal.signal;

import io.dotclock.dsp.internal.Fixed;
import io.dotclock.formats.internal.FileNames;
import io.dotclock.signal.Channel;
import io.dotclock.signal.Scale;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** How a sample is stored. All are little-endian. */
public enum SampleFormat {
    /** The samples as they are. */
    S16(2),
    /** 200 codes to the volt with blanking at 64, or at 128 for chroma, which swings both ways. */
    U8(1),
    /** Volts. */
    F32(4),
    /** The top eight bits of the samples. */
    S8(1),
    /** The samples plus 32,768. */
    U16(2);

    public static final int U8_CODES_PER_VOLT = 200;

    private final int bytes;

    SampleFormat(int bytes) {
        this.bytes = bytes;
    }

    /** The format that a file's suffix stands for. ld-decode's names for its inputs are understood too. */
    public static Optional<SampleFormat> ofName(Path path) {
        String suffix = FileNames.suffix(path).replace(".rf", ".f32").replace(".r", ".u");
        return Arrays.stream(values())
                .filter(format -> suffix.equalsIgnoreCase("." + format))
                .findFirst();
    }

    public int bytes() {
        return bytes;
    }

    /** The code of a zero sample in the 8-bit format. */
    public static int u8Zero(Channel channel) {
        return channel == Channel.CHROMA ? 128 : 64;
    }

    /** Stores {@code count} samples in a little-endian buffer from byte {@code at}, {@code stride} bytes apart. */
    void encode(short[] samples, int count, Channel channel, Scale scale, ByteBuffer into, int at, int stride) {
        switch (this) {
            case S16, U16 -> {
                int zero = this == U16 ? 0x8000 : 0;
                for (int i = 0; i < count; i++) {
                    into.putShort(at + i * stride, (short) (zero + samples[i]));
                }
            }
            case U8, S8 -> {
                int zero = this == U8 ? u8Zero(channel) : 0;
                int codesPerVolt = this == U8 ? U8_CODES_PER_VOLT : 128;
                int lowest = this == U8 ? 0 : Byte.MIN_VALUE;
                for (int i = 0; i < count; i++) {
                    int code = zero + Fixed.timesQ15(samples[i], codesPerVolt);
                    into.put(at + i * stride, (byte) Math.max(lowest, Math.min(lowest + 255, code)));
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

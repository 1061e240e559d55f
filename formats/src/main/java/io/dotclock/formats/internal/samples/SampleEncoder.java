package io.dotclock.formats.internal.samples;

import io.dotclock.dsp.internal.Fixed;
import io.dotclock.formats.SampleFormat;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Channel;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.Scale;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.Pump;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.List;
import java.util.Locale;

/** Turns some of a signal's channels into interleaved bytes, without allocating. */
public final class SampleEncoder implements Encoder {
    public static final int U8_CODES_PER_VOLT = 200;

    private final SignalInfo info;
    private final SampleFormat format;
    private final int[] indices;
    private ByteBuffer bytes;
    private ShortBuffer asShorts;

    public SampleEncoder(SignalInfo info, List<Channel> channels, SampleFormat format) {
        this.info = info;
        if (format.isIq()) {
            throw new BadInputException(
                    format.name().toLowerCase(Locale.ROOT) + " is for I/Q samples, which need " + Setting.RF.mention());
        }
        if (format == SampleFormat.LDS) {
            throw new BadInputException("lds can only be read; write s16");
        }
        this.format = format;
        indices = channels.stream().mapToInt(info.channels()::indexOf).toArray();
        bytes = room(Pump.MAX_BLOCK);
        asShorts = bytes.asShortBuffer();
    }

    private ByteBuffer room(int count) {
        return ByteBuffer.allocateDirect(count * frameBytes()).order(ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public int frameBytes() {
        return indices.length * format.bytes();
    }

    @Override
    public ByteBuffer encode(short[][] channels, int count) {
        if (count > bytes.capacity() / frameBytes()) {
            bytes = room(count);
            asShorts = bytes.asShortBuffer();
        }
        bytes.clear().limit(count * frameBytes());
        if (format == SampleFormat.S16 && indices.length == 1) {
            asShorts.put(0, channels[indices[0]], 0, count);
            return bytes;
        }
        for (int i = 0; i < indices.length; i++) {
            int index = indices[i];
            store(
                    channels[index],
                    count,
                    info.channels().get(index),
                    info.scales().get(index),
                    bytes,
                    i * format.bytes(),
                    frameBytes());
        }
        return bytes;
    }

    /** The code of a zero sample in the 8-bit format. */
    public static int u8Zero(Channel channel) {
        return channel == Channel.CHROMA ? 128 : 64;
    }

    /** Stores {@code count} samples in a little-endian buffer from byte {@code at}, {@code stride} bytes apart. */
    private void store(short[] samples, int count, Channel channel, Scale scale, ByteBuffer into, int at, int stride) {
        switch (format) {
            case S16, U16 -> {
                int zero = format == SampleFormat.U16 ? 0x8000 : 0;
                for (int i = 0; i < count; i++) {
                    into.putShort(at + i * stride, (short) (zero + samples[i]));
                }
            }
            case S32, U32 -> {
                for (int i = 0; i < count; i++) {
                    into.putInt(
                            at + i * stride, (samples[i] << 16) + (format == SampleFormat.U32 ? Integer.MIN_VALUE : 0));
                }
            }
            case U8, S8 -> {
                int zero = format == SampleFormat.U8 ? u8Zero(channel) : 0;
                int codesPerVolt = format == SampleFormat.U8 ? U8_CODES_PER_VOLT : 128;
                int lowest = format == SampleFormat.U8 ? 0 : Byte.MIN_VALUE;
                for (int i = 0; i < count; i++) {
                    int code = zero + Fixed.timesQ15(samples[i], codesPerVolt);
                    into.put(at + i * stride, (byte) Math.max(lowest, Math.min(lowest + 255, code)));
                }
            }
            default -> {
                for (int i = 0; i < count; i++) {
                    into.putFloat(at + i * stride, (float) scale.volts(samples[i]));
                }
            }
        }
    }
}

package io.dotclock.formats.internal.samples;

import io.dotclock.formats.SampleFormat;
import io.dotclock.signal.Channel;
import io.dotclock.signal.Scale;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * How a recording stores its samples, and how they map to 16 bits: {@code (stored − zero) × gain}.
 *
 * @param bytes 1 to 4 for integers, 4 or 8 for floats
 */
public record SampleType(Kind kind, int bytes, ByteOrder order, double zero, double gain) {
    public enum Kind {
        SIGNED,
        UNSIGNED,
        FLOAT
    }

    public static final SampleType S16 = of(Kind.SIGNED, 2, ByteOrder.LITTLE_ENDIAN);

    /** Full scale goes to full scale, and a float is volts. */
    public static SampleType of(Kind kind, int bytes, ByteOrder order) {
        double half = kind == Kind.FLOAT ? 1 : 1L << (8 * bytes - 1);
        return new SampleType(kind, bytes, order, kind == Kind.UNSIGNED ? half : 0, Scale.CODES_PER_VOLT / half);
    }

    /** The type of a headerless file, or of its I and of its Q. */
    public static SampleType of(SampleFormat format, Channel channel) {
        return switch (format) {
            case CU8 -> of(Kind.UNSIGNED, 1, ByteOrder.LITTLE_ENDIAN).mapped(127.5, 256);
            case S16, CS16, LDS -> S16;
            case S32 -> of(Kind.SIGNED, 4, ByteOrder.LITTLE_ENDIAN);
            case U32 -> of(Kind.UNSIGNED, 4, ByteOrder.LITTLE_ENDIAN);
            case F32, CF32 -> of(Kind.FLOAT, 4, ByteOrder.LITTLE_ENDIAN);
            case U8 ->
                of(Kind.UNSIGNED, 1, ByteOrder.LITTLE_ENDIAN)
                        .mapped(
                                SampleEncoder.u8Zero(channel),
                                (double) Scale.CODES_PER_VOLT / SampleEncoder.U8_CODES_PER_VOLT);
            case S8, CS8 -> of(Kind.SIGNED, 1, ByteOrder.LITTLE_ENDIAN);
            case U16 -> of(Kind.UNSIGNED, 2, ByteOrder.LITTLE_ENDIAN);
        };
    }

    public SampleType mapped(double newZero, double newGain) {
        return new SampleType(kind, bytes, order, newZero, newGain);
    }

    /** The buffer must have this type's byte order. What is not a finite number counts as 0. */
    public double stored(ByteBuffer buffer, int at) {
        if (kind == Kind.FLOAT) {
            double value = bytes == 4 ? buffer.getFloat(at) : buffer.getDouble(at);
            return Double.isFinite(value) ? value : 0;
        }
        long signed = switch (bytes) {
            case 1 -> buffer.get(at);
            case 2 -> buffer.getShort(at);
            case 3 -> buffer.get(at + 2) << 16 | (buffer.getShort(at) & 0xFFFF);
            default -> buffer.getInt(at);
        };
        return kind == Kind.SIGNED ? (double) signed : (double) (signed & ((1L << (8 * bytes)) - 1));
    }
}

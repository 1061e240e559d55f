package io.dotclock.formats.internal.nut;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.internal.sound.SoundSource;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Makes the headers for a stream of raw frames with square pixels and their sound. Each is followed by its packet's bytes. */
public final class NutWriter {
    private static final int VERSION = 3;
    private static final int STREAMS = 2;
    private static final int MAX_DISTANCE = 32_767;
    private static final int PTS_BITS = 7;
    private static final int POLYNOMIAL = 0x04C1_1DB7;

    private NutWriter() {}

    /** The frames are planar, in eight bits: 4:4:4 if {@code fullChroma}, else 4:2:2. */
    public static byte[] start(int width, int height, Ratio frameRateHz, boolean fullChroma) {
        byte[] times = numbers(STREAMS, frameRateHz.denominator(), frameRateHz.numerator(), 1, SoundSource.RATE_HZ);
        // One entry for all 255 frame codes, which leaves everything to the frame's own header; and no elisions.
        byte[] codes = numbers(Nut.CODED, 6, 0, 1, 0, 0, 0, 255, 0);
        return join(
                Nut.SIGNATURE.getBytes(US_ASCII),
                packet(Nut.MAIN_HEADER, join(numbers(VERSION, STREAMS, MAX_DISTANCE), times, codes)),
                stream(Nut.VIDEO_CLASS, fullChroma ? "444P" : "Y42B", numbers(width, height, 1, 1, 0)),
                stream(Nut.AUDIO_CLASS, "PSD\020", numbers(SoundSource.RATE_HZ, 1, SoundSource.CHANNELS)));
    }

    public static byte[] beforeFrame(long number, int bytes) {
        return before(Nut.VIDEO_CLASS, number, bytes);
    }

    public static byte[] beforeSound(long firstFrame, int bytes) {
        return before(Nut.AUDIO_CLASS, firstFrame, bytes);
    }

    /** A stream's class is also its number, and that of its time base. */
    private static byte[] stream(int kind, String fourCc, byte[] details) {
        return packet(
                Nut.STREAM_HEADER,
                join(
                        numbers(kind, kind, fourCc.length()),
                        fourCc.getBytes(US_ASCII),
                        numbers(kind, PTS_BITS, 1, 0, 0, 0),
                        details));
    }

    private static byte[] before(int stream, long pts, int bytes) {
        byte[] header = numbers(
                0,
                Nut.KEY | Nut.STREAM_ID | Nut.CODED_PTS | Nut.SIZE_MSB | Nut.CHECKSUM,
                stream,
                pts + (1 << PTS_BITS),
                bytes);
        return join(packet(Nut.SYNC_POINT, numbers(pts * STREAMS + stream, 0)), header, checksum(header));
    }

    private static byte[] packet(long startCode, byte[] body) {
        return join(
                ByteBuffer.allocate(Long.BYTES).putLong(startCode).array(),
                numbers(body.length + Integer.BYTES),
                body,
                checksum(body));
    }

    private static byte[] checksum(byte[] bytes) {
        int crc = 0;
        for (byte next : bytes) {
            crc ^= next << 24;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = (crc << 1) ^ (crc < 0 ? POLYNOMIAL : 0);
            }
        }
        return ByteBuffer.allocate(Integer.BYTES).putInt(crc).array();
    }

    private static byte[] numbers(long... values) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (long value : values) {
            for (int shift = (63 - Long.numberOfLeadingZeros(value | 1)) / 7 * 7; shift >= 0; shift -= 7) {
                out.write((int) (value >> shift & 0x7F) | (shift > 0 ? 0x80 : 0));
            }
        }
        return out.toByteArray();
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(out::writeBytes);
        return out.toByteArray();
    }
}

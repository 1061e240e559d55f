package io.dotclock.formats.internal.wav;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.dotclock.signal.SignalInfo;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * The header of a 16-bit WAV file. Its size never changes, so it can be written again when the length is known: a JUNK
 * chunk keeps the room that RF64's ds64 chunk needs past 4 GiB.
 *
 * <p>WAV stores only whole rates, so a comment holds the exact one, and the standard.
 */
public final class WavHeader {
    /** For a stream whose length is not known. */
    public static final long UNKNOWN_LENGTH = -1;

    static final String COMMENT_PREFIX = "dotclock ";
    static final long MAX_SIZE = 0xFFFF_FFFFL;

    private static final int DS64_BYTES = 28;
    private static final int FMT_BYTES = 16;

    private WavHeader() {}

    /** {@code frames} is the number of samples in each channel. */
    public static ByteBuffer of(SignalInfo info, int channels, long frames) {
        return of(
                COMMENT_PREFIX + "standard=" + info.standard() + " rate=" + info.rateHz(),
                (int) info.rateHz().times(1, RoundingMode.HALF_UP),
                channels,
                frames);
    }

    /** The same with any comment. */
    public static ByteBuffer of(String text, int rateHz, int channels, long frames) {
        byte[] comment = Arrays.copyOf(text.getBytes(US_ASCII), (text.length() + 4) & ~3);
        int headerBytes = 12 + (8 + DS64_BYTES) + (8 + FMT_BYTES) + (20 + comment.length) + 8;
        long dataBytes = frames * channels * Short.BYTES;
        long riffBytes = headerBytes - 8 + dataBytes;
        boolean rf64 = riffBytes >= MAX_SIZE;
        boolean sizesElsewhere = rf64 || frames == UNKNOWN_LENGTH;

        ByteBuffer header = ByteBuffer.allocate(headerBytes).order(ByteOrder.LITTLE_ENDIAN);
        chunk(header, rf64 ? "RF64" : "RIFF", sizesElsewhere ? MAX_SIZE : riffBytes)
                .put("WAVE".getBytes(US_ASCII));
        chunk(header, rf64 ? "ds64" : "JUNK", DS64_BYTES);
        header.putLong(rf64 ? riffBytes : 0)
                .putLong(rf64 ? dataBytes : 0)
                .putLong(rf64 ? frames : 0)
                .putInt(0);
        chunk(header, "fmt ", FMT_BYTES)
                .putShort((short) 1)
                .putShort((short) channels)
                .putInt(rateHz);
        header.putInt(rateHz * channels * Short.BYTES)
                .putShort((short) (channels * Short.BYTES))
                .putShort((short) Short.SIZE);
        chunk(header, "LIST", 12 + comment.length).put("INFO".getBytes(US_ASCII));
        chunk(header, "ICMT", comment.length).put(comment);
        return chunk(header, "data", sizesElsewhere ? MAX_SIZE : dataBytes).flip();
    }

    private static ByteBuffer chunk(ByteBuffer header, String id, long size) {
        return header.put(id.getBytes(US_ASCII)).putInt((int) size);
    }
}

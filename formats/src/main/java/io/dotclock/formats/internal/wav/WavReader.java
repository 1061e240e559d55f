package io.dotclock.formats.internal.wav;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.Inputs;
import io.dotclock.formats.internal.samples.IqClaim;
import io.dotclock.formats.internal.samples.SampleReader;
import io.dotclock.formats.internal.samples.SampleType;
import io.dotclock.formats.internal.samples.StoredSamples;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Standard;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads WAV and RF64. Recorders that were stopped, or that passed 4 GiB, leave wrong lengths, so those are checked. */
public final class WavReader {
    private static final int MAX_CHUNKS = 1000;
    private static final int MAX_KEPT_BYTES = 4096;
    private static final int MAX_CHANNELS = 16;
    private static final int EXTENSIBLE = 0xFFFE;
    private static final Pattern COMMENT =
            Pattern.compile(WavHeader.COMMENT_PREFIX + "standard=([\\w-]+) rate=([\\d/]+)");

    /**
     * The samples that come next in the stream.
     *
     * @param channelMask the speakers that they are for, or 0 if the file does not say
     */
    public record Pcm(List<SampleType> types, long rateHz, int channelMask, long bytes, List<String> remarks) {}

    private final Path path;
    private final InputStream in;
    private final List<String> remarks = new ArrayList<>();
    private long offset;
    private List<SampleType> types = List.of();
    private long headerRateHz;
    private int channelMask;
    private long longDataBytes = WavHeader.MAX_SIZE;
    private String notes = "";
    private @Nullable Double centreHz;

    private WavReader(Path path, InputStream in) {
        this.path = path;
        this.in = in;
    }

    public static StoredSamples open(Path path, InputStream in) throws IOException {
        WavReader reader = new WavReader(path, in);
        return reader.recording(reader.findSamples());
    }

    /** Throws unless it holds PCM or floats. */
    public static Pcm openPcm(Path path, InputStream in) throws IOException {
        WavReader reader = new WavReader(path, in);
        long dataBytes = reader.findSamples();
        return new Pcm(reader.types, reader.headerRateHz, reader.channelMask, dataBytes, reader.remarks);
    }

    /** Returns their length in bytes. */
    private long findSamples() throws IOException {
        try {
            return trueLength(readChunks());
        } catch (EOFException e) {
            throw new BadInputException(path + " is cut off before its samples start", e);
        }
    }

    private long readChunks() throws IOException {
        if (!text(take(12)).matches("(?s)(RIFF|RF64|BW64)....WAVE")) {
            throw new BadInputException(
                    path + " is not a WAV file; if it holds bare samples, name it .s16, .u8 or .f32");
        }
        for (int chunks = 0; chunks < MAX_CHUNKS; chunks++) {
            ByteBuffer header = take(8);
            String id = text(header.slice(0, 4));
            long size = Integer.toUnsignedLong(header.getInt(4));
            if (id.equals("data") && !types.isEmpty()) {
                return size == WavHeader.MAX_SIZE ? longDataBytes : size;
            }
            ByteBuffer body = take((int) Math.min(size, MAX_KEPT_BYTES));
            long rest = size + size % 2 - body.limit();
            in.skipNBytes(rest);
            offset += rest;
            if (id.equals("fmt ") && size >= 16) {
                readFormat(body);
            } else if (id.equals("ds64") && size >= 16) {
                longDataBytes = body.getLong(8);
            } else if (id.equals("auxi") && size >= 36 && body.get(0) != '<' && body.get(0) != -1) {
                // After two times, as SDRangel and SDRuno write it. SDR Console puts XML there.
                centreHz = (double) Integer.toUnsignedLong(body.getInt(32));
            } else if (id.equals("LIST")) {
                notes = text(body);
            }
        }
        throw new BadInputException(path + " has no samples among its first " + MAX_CHUNKS + " chunks");
    }

    private void readFormat(ByteBuffer format) {
        int tag = Short.toUnsignedInt(format.getShort(0));
        channelMask = tag == EXTENSIBLE && format.limit() >= 24 ? format.getInt(20) : 0;
        tag = tag == EXTENSIBLE && format.limit() >= 26 ? format.getShort(24) : tag;
        int channels = Short.toUnsignedInt(format.getShort(2));
        int bytes = (Short.toUnsignedInt(format.getShort(14)) + 7) / 8;
        if (channels < 1
                || channels > MAX_CHANNELS
                || !((tag == 1 && bytes >= 1 && bytes <= 4) || (tag == 3 && (bytes == 4 || bytes == 8)))) {
            throw new BadInputException(path + " claims format " + tag + " with " + channels + " channels of "
                    + 8 * bytes + " bits; only PCM and float with up to " + MAX_CHANNELS + " channels can be read");
        }
        SampleType.Kind kind =
                tag == 3 ? SampleType.Kind.FLOAT : bytes == 1 ? SampleType.Kind.UNSIGNED : SampleType.Kind.SIGNED;
        types = Collections.nCopies(channels, SampleType.of(kind, bytes, ByteOrder.LITTLE_ENDIAN));
        headerRateHz = Integer.toUnsignedLong(format.getInt(4));
    }

    private StoredSamples recording(long dataBytes) {
        Ratio rateHz = StoredSamples.plausibleRateHz(Long.toString(headerRateHz));
        Standard standard = null;
        Matcher comment = COMMENT.matcher(notes);
        if (comment.find()) {
            standard = StoredSamples.standardNamed(comment.group(1));
            // Another program may have resampled the file and kept the comment.
            Ratio exact = StoredSamples.plausibleRateHz(comment.group(2));
            rateHz = exact != null && Math.abs(exact.toDouble() - (double) headerRateHz) <= 0.5 ? exact : rateHz;
        }
        long frames = dataBytes == Long.MAX_VALUE
                ? -1
                : dataBytes / types.size() / types.get(0).bytes();
        return new StoredSamples(List.of(new SampleReader(in, types, dataBytes)), rateHz, standard, frames, remarks)
                .claiming(
                        types.size() != 2 || standard != null
                                ? null
                                : centreHz != null
                                        ? new IqClaim(IqClaim.Strength.POSSIBLE, centreHz)
                                        : IqClaim.of(IqClaim.Strength.POSSIBLE, path));
    }

    /** The stated length holds only if the file ends there, or another chunk starts there. */
    private long trueLength(long statedBytes) throws IOException {
        long size = Inputs.sizeOf(path);
        if (size < 0) {
            return Long.MAX_VALUE;
        }
        long present = size - offset;
        if (statedBytes > 0
                && statedBytes <= present
                && (present - statedBytes < 8 || chunkStartsAt(offset + statedBytes + statedBytes % 2, size))) {
            return statedBytes;
        }
        if (statedBytes != WavHeader.MAX_SIZE && statedBytes != present) {
            remarks.add(path + " claims " + Long.toUnsignedString(statedBytes) + " bytes of samples but holds "
                    + present + "; reading those");
        }
        return present;
    }

    private boolean chunkStartsAt(long position, long fileSize) throws IOException {
        try (FileChannel file = FileChannel.open(path)) {
            ByteBuffer header = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN);
            file.read(header, position);
            return text(header.slice(0, 4)).matches("[\\w ]{4}")
                    && position + 8 + Integer.toUnsignedLong(header.getInt(4)) <= fileSize;
        }
    }

    private static String text(ByteBuffer bytes) {
        return ISO_8859_1.decode(bytes).toString();
    }

    private ByteBuffer take(int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        offset += count;
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}

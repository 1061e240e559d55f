package io.dotclock.formats.internal.bus;

import io.dotclock.formats.internal.FileErrors;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.signal.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A sigrok session file: a zip of {@code metadata} and chunks of samples, one bit to a channel. */
final class SigrokCapture implements Capture {
    private static final int MAX_SAMPLE_BYTES = 64;
    private static final double MAX_UNPACKED_BYTES = 16e9;
    private static final int MAX_METADATA_LINES = 10_000;

    private final String name;
    private final ZipFile zip;
    private final String chunkName;
    private final int sampleBytes;
    private final double nanosPerSample;
    private final Wiring wiring;
    private final byte[] buffer;
    private final byte[] lastSample;

    private InputStream chunk = InputStream.nullInputStream();
    private int chunksOpened;

    /** What the zip's directory says is left of this chunk. */
    private long unclaimedBytes;

    private int position;
    private int limit;
    private long sample = -1;
    private int levels;

    private SigrokCapture(String name, ZipFile zip, CaptureOptions options) throws IOException {
        this.name = name;
        this.zip = zip;
        Map<String, String> metadata = readMetadata();
        chunkName = metadata.getOrDefault("capturefile", "logic-1");
        String unitSize = metadata.getOrDefault("unitsize", "");
        sampleBytes = unitSize.matches("\\d{1,3}") ? Integer.parseInt(unitSize) : 0;
        if (sampleBytes < 1
                || sampleBytes > MAX_SAMPLE_BYTES
                || (zip.getEntry(chunkName + "-1") == null && zip.getEntry(chunkName) == null)) {
            throw new BadInputException(name + " holds no logic samples");
        }
        if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > MAX_UNPACKED_BYTES) {
            throw new BadInputException(name + " unpacks to more than 16 GB; cut the capture to the part that matters");
        }
        nanosPerSample =
                1e9 / SigrokRate.chooseHz(name, SigrokRate.hz(metadata.getOrDefault("samplerate", "")), options);
        List<String> channels = IntStream.rangeClosed(1, 8 * sampleBytes)
                .mapToObj(probe -> metadata.getOrDefault("probe" + probe, ""))
                .toList();
        wiring = new Wiring(name, Net.called(channels), Wiring.Origin.ANALYSER, options.pins());
        buffer = new byte[sampleBytes << 14];
        lastSample = new byte[sampleBytes];
    }

    static SigrokCapture open(Path path, CaptureOptions options) {
        try {
            ZipFile zip = new ZipFile(path.toFile());
            try {
                return new SigrokCapture(path.toString(), zip, options);
            } catch (IOException | RuntimeException e) {
                zip.close();
                throw e;
            }
        } catch (ZipException e) {
            throw new BadInputException(path + " is not a whole sigrok session file: " + e.getMessage(), e);
        } catch (IOException e) {
            throw FileErrors.cannotRead(path, e);
        }
    }

    @Override
    public boolean next() {
        while (position + sampleBytes <= limit || fill()) {
            int at = position;
            position += sampleBytes;
            boolean changed = ++sample == 0;
            for (int i = 0; i < sampleBytes; i++) {
                changed |= lastSample[i] != buffer[at + i];
                lastSample[i] = buffer[at + i];
            }
            if (changed) {
                levels = wiring.levels(channel -> (lastSample[channel / 8] >> (channel % 8) & 1) != 0);
                return true;
            }
        }
        return false;
    }

    @Override
    public long nanos() {
        return Math.round(sample * nanosPerSample);
    }

    @Override
    public int levels() {
        return levels;
    }

    @Override
    public List<String> notes() {
        return wiring.notes();
    }

    @Override
    public void close() {
        try {
            zip.close();
        } catch (IOException e) {
            throw FileErrors.cannotRead(name, e);
        }
    }

    private Map<String, String> readMetadata() throws IOException {
        ZipEntry entry = zip.getEntry("metadata");
        if (entry == null) {
            throw new BadInputException(name + " is a zip file, but has no sigrok metadata");
        }
        Map<String, String> metadata = new HashMap<>();
        try (TextFile file = new TextFile(name, zip.getInputStream(entry))) {
            for (int lines = 0; lines < MAX_METADATA_LINES; lines++) {
                String[] pair = Objects.requireNonNullElse(file.readLine(), "").split("=", 2);
                if (pair.length == 2 && pair[0].length() + pair[1].length() < 256) {
                    metadata.putIfAbsent(pair[0].strip(), pair[1].strip());
                }
            }
        }
        return metadata;
    }

    /** Old files have one chunk, with no number. */
    private boolean fill() {
        try {
            position = 0;
            while ((limit = chunk.readNBytes(buffer, 0, buffer.length)) < sampleBytes) {
                chunk.close();
                ZipEntry entry = zip.getEntry(chunkName + "-" + ++chunksOpened);
                entry = entry == null && chunksOpened == 1 ? zip.getEntry(chunkName) : entry;
                if (entry == null) {
                    return false;
                }
                chunk = zip.getInputStream(entry);
                unclaimedBytes = entry.getSize();
            }
            unclaimedBytes -= limit;
            if (unclaimedBytes < 0) {
                throw new BadInputException(
                        name + " unpacks to more than it claims, so it is damaged or is no sigrok file");
            }
            return true;
        } catch (IOException e) {
            throw FileErrors.cannotRead(name, e);
        }
    }
}

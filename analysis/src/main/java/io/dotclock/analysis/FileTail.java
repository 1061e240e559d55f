package io.dotclock.analysis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.dotclock.formats.FileKind;
import io.dotclock.formats.Recording;
import io.dotclock.formats.internal.FileNames;
import io.dotclock.formats.internal.Inputs;
import io.dotclock.formats.internal.samples.SampleType;
import io.dotclock.formats.internal.sigmf.SigmfReader;
import io.dotclock.formats.internal.wav.WavReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * The end of a file that another program is still writing, as a short file of the same kind. Opening that as a recording measures
 * what is there now, however long the file has grown.
 */
public final class FileTail implements Closeable {
    /** Before the rate is known: a fifth of a second of 16 bits at 20 MS/s. */
    private static final long FIRST_BYTES = 8_000_000;

    /** Bare samples of any type, packed ones too, start afresh after so many bytes. */
    private static final int BARE_FRAME_BYTES = 240;

    private static final long MAX_BYTES = 1 << 27;

    private final Path file;
    private final Path copy;
    private long wantedBytes = FIRST_BYTES;
    private long copiedBytes;

    /** The file must be one that it {@link #canFollow}. */
    public FileTail(Path file) throws IOException {
        this.file = file;
        copy = Files.createTempDirectory("dotclock").resolve(file.getFileName());
    }

    /** Whether it is a file of WAV or of bare samples, with no other file that belongs to it. */
    public static boolean canFollow(Path file) {
        String suffix = FileNames.suffix(file);
        return Inputs.isRereadable(file)
                && (FileKind.of(file) == FileKind.UNKNOWN
                        ? !suffix.matches("[.](sdriq|oga|json|db|csv)")
                        : suffix.matches("[.](wav|[suf]\\d+)"))
                && !Files.exists(FileNames.chromaOf(file))
                && SigmfReader.metadataOf(file).isEmpty();
    }

    /** Whether the file is long enough yet to be worth a look. */
    public boolean isFull() throws IOException {
        return Files.size(file) >= Math.min(FIRST_BYTES, wantedBytes);
    }

    /** Copies the header, if there is one, and the last samples. The copy has the file's name, in a folder of its own. */
    public Path copy() throws IOException {
        try (FileChannel from = FileChannel.open(file);
                FileChannel to = FileChannel.open(
                        copy,
                        StandardOpenOption.CREATE,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.TRUNCATE_EXISTING)) {
            InputStream in = Channels.newInputStream(from);
            boolean wav = new String(in.readNBytes(4), ISO_8859_1).matches("RIFF|RF64|BW64");
            from.position(0);
            int frameBytes = wav
                    ? WavReader.openPcm(file, in).types().stream()
                            .mapToInt(SampleType::bytes)
                            .sum()
                    : BARE_FRAME_BYTES;
            long headerBytes = from.position();
            long frames = (from.size() - headerBytes) / frameBytes;
            long skipped = Math.max(0, frames - wantedBytes / frameBytes);
            copiedBytes = (frames - skipped) * frameBytes;
            transfer(from, 0, headerBytes, to);
            transfer(from, headerBytes + skipped * frameBytes, copiedBytes, to);
        }
        return copy;
    }

    /** For a copy that had no video, as too short a one has at a high rate. Returns false if a longer one is not to be had. */
    public boolean lengthen() throws IOException {
        if (wantedBytes >= Math.min(MAX_BYTES, Files.size(file))) {
            return false;
        }
        wantedBytes *= 4;
        return true;
    }

    /** Learns from the last copy, opened, how many bytes make a stretch. Returns the seconds of signal in the whole file. */
    public double calibrate(Recording opened) throws IOException {
        double bytesPerSecond = opened.info().rateHz().toDouble()
                * (double) copiedBytes
                / (double) Math.max(1, opened.length().orElse(copiedBytes / 2));
        wantedBytes = (long) (Analyser.WATCH_SECONDS * bytesPerSecond);
        return (double) Files.size(file) / bytesPerSecond;
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(copy);
        Files.deleteIfExists(copy.getParent());
    }

    private static void transfer(FileChannel from, long position, long count, FileChannel to) throws IOException {
        for (long done = 0, moved = 1; done < count && moved > 0; done += moved) {
            moved = from.transferTo(position + done, count - done, to);
        }
    }
}

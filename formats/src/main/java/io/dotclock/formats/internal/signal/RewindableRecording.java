package io.dotclock.formats.internal.signal;

import io.dotclock.formats.internal.Inputs;
import io.dotclock.formats.internal.samples.StoredSamples;
import io.dotclock.signal.Scale;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;

/**
 * A recording whose start can be looked at before it is read. What was looked at is kept and given again, so a pipe needs no
 * rewinding. A file is opened afresh only to loop, or after a leader too long to keep.
 */
final class RewindableRecording implements Closeable {
    private static final long MAX_KEPT_OF_A_FILE = 1 << 22;

    /** For each channel, one that suits its samples. */
    final List<Scale> scales;

    final boolean isFile;

    private final Path path;
    private final RecordingOptions options;
    private final Queue<short[][]> kept = new ArrayDeque<>();
    private StoredSamples recording;
    private int keptOffset;
    private long peeked;

    /** {@code opened} is this one's to close. */
    RewindableRecording(Path path, RecordingOptions options, StoredSamples opened) throws IOException {
        this.path = path;
        this.options = options;
        recording = opened;
        isFile = Inputs.isRereadable(path);
        scales = recording.measureScales(isFile);
        recording.setScales(scales);
        if (recording.holdsFloats()) {
            rewind();
        }
    }

    StoredSamples recording() {
        return recording;
    }

    /** Up to so many samples, which {@link #read} will give again after {@link #endPeeking}. */
    short[][] peek(int channels, int count) throws IOException {
        short[][] block = new short[channels][count];
        int got = recording.read(block, 0, count);
        Arrays.setAll(block, channel -> got == count ? block[channel] : Arrays.copyOf(block[channel], got));
        peeked += got;
        if (got > 0 && keepsAll()) {
            kept.add(block);
        }
        return block;
    }

    void endPeeking() throws IOException {
        if (!keepsAll()) {
            kept.clear();
            rewind();
        }
    }

    private boolean keepsAll() {
        return !isFile || peeked <= MAX_KEPT_OF_A_FILE;
    }

    void rewind() throws IOException {
        if (isFile) {
            recording.close();
            recording = Recordings.open(path, options);
            recording.setScales(scales);
        }
    }

    /** Fills {@code into} from {@code offset} on, and returns how many it gave: fewer than {@code count} at the end. */
    int read(short[][] into, int offset, int count) throws IOException {
        int done = 0;
        while (done < count && !kept.isEmpty()) {
            short[][] block = kept.element();
            int length = Math.min(count - done, block[0].length - keptOffset);
            for (int channel = 0; channel < Math.min(into.length, block.length); channel++) {
                System.arraycopy(block[channel], keptOffset, into[channel], offset + done, length);
            }
            done += length;
            keptOffset += length;
            if (keptOffset == block[0].length) {
                kept.remove();
                keptOffset = 0;
            }
        }
        return done + recording.read(into, offset + done, count - done);
    }

    @Override
    public void close() throws IOException {
        recording.close();
    }
}

package io.dotclock.formats.internal.signal;

import io.dotclock.formats.internal.Inputs;
import io.dotclock.signal.Scale;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;

/** A recording that can go back to its start: a file by being opened again, and a pipe, once, by keeping what was read. */
final class Reel implements Closeable {
    /** For each channel, one that suits its samples. */
    final List<Scale> scales;

    final boolean isFile;

    private final Path path;
    private final SignalFile.Options options;
    private final Queue<short[][]> kept = new ArrayDeque<>();
    private Recording recording;
    private int keptOffset;

    /** {@code opened} is this reel's to close. */
    Reel(Path path, SignalFile.Options options, Recording opened) throws IOException {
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

    Recording recording() {
        return recording;
    }

    /** Up to so many samples, which {@link #read} will give again after {@link #rewind}. */
    short[][] preview(int channels, int count) throws IOException {
        short[][] block = new short[channels][count];
        int got = recording.read(block, 0, count);
        Arrays.setAll(block, channel -> got == count ? block[channel] : Arrays.copyOf(block[channel], got));
        if (!isFile && got > 0) {
            kept.add(block);
        }
        return block;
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

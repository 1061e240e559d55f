package io.dotclock.formats.internal.samples;

import io.dotclock.formats.internal.OutputFile;
import io.dotclock.signal.Sink;
import java.io.IOException;

/** Samples with no header. */
public final class RawWriter implements Sink {
    private final OutputFile file;
    private final Encoder encoder;
    private volatile long samples;

    public RawWriter(OutputFile file, Encoder encoder) {
        this.file = file;
        this.encoder = encoder;
    }

    public OutputFile file() {
        return file;
    }

    /** Those of each channel that the file has taken. */
    public long samples() {
        return samples;
    }

    @Override
    @SuppressWarnings("NonAtomicVolatileUpdate") // only this thread writes it
    public boolean write(short[][] channels, int count) throws IOException {
        boolean taken = file.write(encoder.encode(channels, count));
        samples += taken ? count : 0;
        return taken;
    }

    @Override
    public void finish() throws IOException {
        dropPartialSample(0);
    }

    /** A full disk may have taken part of a sample. Returns how many whole ones follow the header. */
    public long dropPartialSample(int headerBytes) throws IOException {
        if (!file.canRewrite()) {
            return 0;
        }
        long frames = Math.max(0, file.size() - headerBytes) / encoder.frameBytes();
        file.truncate(headerBytes + frames * encoder.frameBytes());
        return frames;
    }
}

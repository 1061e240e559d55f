package io.dotclock.outputs.internal;

import io.dotclock.formats.internal.signal.SampleEncoder;
import io.dotclock.signal.Sink;
import java.io.IOException;

/** Samples with no header. */
record RawSink(OutputFile file, SampleEncoder encoder) implements Sink {
    @Override
    public boolean write(short[][] channels, int count) throws IOException {
        return file.write(encoder.encode(channels, count));
    }

    @Override
    public void finish() throws IOException {
        dropPartialSample(0);
    }

    /** A full disk may have taken part of a sample. Returns how many whole ones follow the header. */
    long dropPartialSample(int headerBytes) throws IOException {
        if (!file.canRewrite()) {
            return 0;
        }
        long frames = Math.max(0, file.size() - headerBytes) / encoder.frameBytes();
        file.truncate(headerBytes + frames * encoder.frameBytes());
        return frames;
    }
}

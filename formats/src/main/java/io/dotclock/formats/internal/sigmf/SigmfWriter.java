package io.dotclock.formats.internal.sigmf;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dotclock.formats.internal.OutputFile;
import io.dotclock.formats.internal.samples.RawWriter;
import io.dotclock.signal.Sink;
import java.io.IOException;
import java.nio.ByteBuffer;

/** A SigMF recording. The metadata holds no length, so it is written first. */
public record SigmfWriter(RawWriter samples, OutputFile metaFile, String meta) implements Sink {
    @Override
    public void start() throws IOException {
        metaFile.writeWhole(ByteBuffer.wrap(meta.getBytes(UTF_8)));
    }

    @Override
    public boolean write(short[][] channels, int count) throws IOException {
        return samples.write(channels, count);
    }

    @Override
    public void finish() throws IOException {
        samples.finish();
    }
}

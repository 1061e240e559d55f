package io.dotclock.formats.internal.wav;

import io.dotclock.formats.internal.samples.RawWriter;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Sink;
import java.io.IOException;
import java.nio.ByteBuffer;

/** A WAV file. Until it is finished its header says that the length is unknown, so it can be read at any moment. */
public record WavWriter(RawWriter samples, SignalInfo info, int channelCount) implements Sink {
    @Override
    public void start() throws IOException {
        samples.file().write(header(WavHeader.UNKNOWN_LENGTH));
    }

    @Override
    public boolean write(short[][] channels, int count) throws IOException {
        return samples.write(channels, count);
    }

    @Override
    public void finish() throws IOException {
        if (samples.file().canRewrite()) {
            samples.file()
                    .rewriteStart(header(samples.dropPartialSample(header(0).remaining())));
        }
    }

    private ByteBuffer header(long frames) {
        return WavHeader.of(info, channelCount, frames);
    }
}

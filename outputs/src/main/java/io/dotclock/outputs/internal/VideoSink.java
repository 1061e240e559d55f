package io.dotclock.outputs.internal;

import io.dotclock.analysis.internal.Decoder;
import io.dotclock.analysis.internal.Picture;
import io.dotclock.analysis.internal.Separation;
import io.dotclock.signal.SignalInfo;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Every decoded frame, as a video. */
final class VideoSink implements Sink, Decoder.Viewer {
    private final VideoFile file;
    private final Decoder decoder;
    private final Consumer<String> remarks;
    private @Nullable Y4mEncoder encoder;

    VideoSink(VideoFile file, SignalInfo info, Separation separation, Consumer<String> remarks) {
        this.file = file;
        this.remarks = remarks;
        decoder = new Decoder(info, separation, this);
    }

    @Override
    public boolean write(short[][] channels, int count) {
        decoder.push(channels, count);
        return file.isOpen();
    }

    @Override
    public boolean wants(long frame, long firstSample) {
        return file.isOpen();
    }

    @Override
    public void show(Picture picture, boolean whole) {
        if (encoder == null) {
            encoder = new Y4mEncoder(Footage.of(picture.format), false);
        }
        file.write(encoder, encoder.encode(picture));
    }

    @Override
    public void finish() throws IOException {
        file.finish(decoder::finish);
        if (decoder.brokenFrames() > 0) {
            remarks.accept("sync was lost in " + decoder.brokenFrames() + " of " + decoder.frames()
                    + " frames; those lines are black in " + file.name());
        }
    }
}

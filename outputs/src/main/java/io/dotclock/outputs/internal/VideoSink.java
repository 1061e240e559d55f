package io.dotclock.outputs.internal;

import io.dotclock.receiver.Separation;
import io.dotclock.receiver.internal.FrameDecoder;
import io.dotclock.receiver.internal.YuvFrame;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Every decoded frame, as a video. */
final class VideoSink extends FrameDecoder {
    private final VideoFile file;

    private final Consumer<String> remarks;
    private @Nullable Y4mEncoder encoder;

    VideoSink(VideoFile file, Separation separation, Consumer<String> remarks) {
        super(separation);
        this.file = file;
        this.remarks = remarks;
    }

    @Override
    public boolean wantsMore(long samples) {
        return file.isOpen();
    }

    @Override
    protected boolean wants(long frame, long firstSample) {
        return file.isOpen();
    }

    @Override
    protected void show(YuvFrame picture, boolean whole) {
        if (encoder == null) {
            encoder = new Y4mEncoder(Footage.of(picture.format), false);
        }
        file.write(encoder, encoder.encode(picture));
    }

    @Override
    public void finish() throws IOException {
        file.finish(this::showLoneField);
        if (counter.broken() > 0) {
            remarks.accept("sync was lost in " + counter.broken() + " of " + counter.frames()
                    + " frames; those lines are black in " + file.name());
        }
    }
}

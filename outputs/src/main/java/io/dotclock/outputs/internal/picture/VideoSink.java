package io.dotclock.outputs.internal.picture;

import io.dotclock.formats.internal.movie.VideoFile;
import io.dotclock.formats.internal.y4m.VideoFormat;
import io.dotclock.formats.internal.y4m.Y4mEncoder;
import io.dotclock.receiver.Separation;
import io.dotclock.receiver.internal.FrameDecoder;
import io.dotclock.receiver.internal.YuvFrame;
import io.dotclock.signal.Notice;
import io.dotclock.signal.internal.Notices;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Every decoded frame, as a video. */
public final class VideoSink extends FrameDecoder {
    private final VideoFile file;

    private final Notices notices;
    private @Nullable Y4mEncoder encoder;
    private long frameStartSample;
    private long otherShapeFrames;

    public VideoSink(VideoFile file, Separation separation, Notices notices) {
        super(separation);
        this.file = file;
        this.notices = notices;
    }

    @Override
    public boolean wantsMore(long samples) {
        return file.isOpen();
    }

    @Override
    protected boolean wants(long frame, long firstSample) {
        frameStartSample = firstSample;
        return file.isOpen();
    }

    @Override
    protected void show(YuvFrame picture, boolean whole) {
        if (encoder == null) {
            encoder = new Y4mEncoder(VideoFormat.of(picture.format, isAnamorphic()), false);
        }
        otherShapeFrames += encoder.format.anamorphic() == isAnamorphic() ? 0 : 1;
        file.write(encoder, encoder.encode(picture), frameStartSample);
    }

    @Override
    public void finish() throws IOException {
        file.finish(this::showLoneField);
        if (otherShapeFrames > 0) {
            notices.say(
                    Notice.Kind.ALTERED,
                    "the signal changes between 4:3 and 16:9, and a video has one shape; " + otherShapeFrames
                            + " frames of " + file.name() + " are out of shape");
        }
        if (counter.broken() > 0) {
            notices.say(
                    Notice.Kind.SYNC,
                    "sync was lost in " + counter.broken() + " of " + counter.frames()
                            + " frames; those lines are black in " + file.name());
        }
    }
}

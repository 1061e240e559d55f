package io.dotclock.outputs.internal.picture;

import io.dotclock.formats.internal.movie.VideoFile;
import io.dotclock.formats.internal.y4m.VideoFormat;
import io.dotclock.formats.internal.y4m.Y4mEncoder;
import io.dotclock.receiver.Separation;
import io.dotclock.receiver.internal.FrameDecoder;
import io.dotclock.receiver.internal.YuvFrame;
import io.dotclock.signal.Notice;
import io.dotclock.signal.internal.Notices;
import io.dotclock.signal.internal.lock.DetectedFormat;
import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Every decoded frame, as a video. */
public final class VideoSink extends FrameDecoder {
    private final VideoFile file;

    private final Notices notices;
    private @Nullable Y4mEncoder encoder;
    private long frameStartSample;
    private long otherShapeFrames;
    private @Nullable Conformer conformer;

    /** At the rate of the video, which is that of its first picture. */
    private double samplesPerFrame;

    private double tunedFrameSamples;
    private long lastStartSample;
    private long lostFrames;

    /** Where the next frame of the video falls. It goes by the signal's own frames until the standard changes. */
    private double dueSample;

    private long changes;
    private String firstChange = "";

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
    protected void tuned(DetectedFormat detected, long firstSample) {
        tunedFrameSamples = detected.lines().periodSamples() * detected.frame().lines();
        double secondsPerSample =
                1 / (detected.lineRateHz().toDouble() * detected.lines().periodSamples());
        if (encoder != null && changes++ == 0) {
            firstChange =
                    String.format(Locale.ROOT, "%s at %.2f s", detected.standard(), firstSample * secondsPerSample);
        }
    }

    @Override
    protected void show(YuvFrame picture, boolean whole) {
        if (encoder == null) {
            encoder = new Y4mEncoder(VideoFormat.of(picture.format, isAnamorphic()), false);
            conformer = new Conformer(picture.format);
            samplesPerFrame = tunedFrameSamples;
            lastStartSample = frameStartSample;
        }
        otherShapeFrames += encoder.format.anamorphic() == isAnamorphic() ? 0 : 1;
        lostFrames += Math.max(0, Math.round((frameStartSample - lastStartSample) / tunedFrameSamples) - 1);
        lastStartSample = frameStartSample;
        dueSample = changes == 0 ? frameStartSample : dueSample;
        for (; dueSample < frameStartSample + tunedFrameSamples - samplesPerFrame / 2; dueSample += samplesPerFrame) {
            file.write(encoder, encoder.encode(Objects.requireNonNull(conformer).conform(picture)), (long) dueSample);
        }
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
        if (changes > 0) {
            notices.say(
                    Notice.Kind.ALTERED,
                    "the signal changes to " + firstChange
                            + (changes > 1 ? ", the first of " + changes + " changes" : "") + "; " + file.name()
                            + " keeps the size and the rate with which it started");
        }
        if (lostFrames > 0) {
            notices.say(
                    Notice.Kind.SYNC,
                    lostFrames + " frames are cut short by breaks in the signal, and are not in " + file.name());
        }
        if (counter.broken() > 0) {
            notices.say(
                    Notice.Kind.SYNC,
                    "sync was lost in " + counter.broken() + " of " + counter.frames()
                            + " frames; those lines are black in " + file.name());
        }
    }
}

package io.dotclock.outputs.internal;

import io.dotclock.analysis.internal.Decoder;
import io.dotclock.analysis.internal.Picture;
import io.dotclock.analysis.internal.Separation;
import io.dotclock.formats.internal.Png;
import io.dotclock.signal.SignalInfo;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** One decoded frame as a PNG file. */
final class StillSink implements Sink, Decoder.Viewer {
    private final OutputFile file;
    private final StillChoice choice;
    private final Decoder decoder;
    private int @Nullable [] image;
    private int width;
    private long samples;

    StillSink(OutputFile file, SignalInfo info, Separation separation, StillChoice choice) {
        this.file = file;
        this.choice = choice;
        decoder = new Decoder(info, separation, this);
    }

    @Override
    public boolean write(short[][] channels, int count) {
        decoder.push(channels, count);
        samples += count;
        return isOpenToMore() && !choice.hasGivenUp(samples);
    }

    @Override
    public boolean wants(long frame, long firstSample) {
        return isOpenToMore() && choice.wants(frame, firstSample);
    }

    @Override
    public void show(Picture picture, boolean whole) {
        if (whole || choice.takesBroken()) {
            image = picture.rgb();
            width = picture.format.width();
        }
    }

    @Override
    public void finish() throws IOException {
        decoder.finish();
        if (image == null) {
            throw choice.missed(file.name(), decoder.frames());
        }
        file.write(ByteBuffer.wrap(Png.encode(image, width)));
    }

    private boolean isOpenToMore() {
        return image == null || choice.takesLast();
    }
}

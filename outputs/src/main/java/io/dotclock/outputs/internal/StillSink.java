package io.dotclock.outputs.internal;

import io.dotclock.formats.internal.Png;
import io.dotclock.receiver.Separation;
import io.dotclock.receiver.internal.FrameDecoder;
import io.dotclock.receiver.internal.YuvFrame;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** One decoded frame as a PNG file. */
final class StillSink extends FrameDecoder {
    private final OutputFile file;
    private final StillChoice choice;

    private int @Nullable [] image;
    private int width;

    StillSink(OutputFile file, Separation separation, StillChoice choice) {
        super(separation);
        this.file = file;
        this.choice = choice;
    }

    @Override
    public boolean wantsMore(long samples) {
        return isOpenToMore() && !choice.hasGivenUp(samples);
    }

    @Override
    protected boolean wants(long frame, long firstSample) {
        return isOpenToMore() && choice.wants(frame, firstSample);
    }

    @Override
    protected void show(YuvFrame picture, boolean whole) {
        if (whole || choice.takesBroken()) {
            image = picture.rgb();
            width = picture.format.width();
        }
    }

    @Override
    public void finish() throws IOException {
        showLoneField();
        if (image == null) {
            throw choice.missed(file.name(), counter.frames());
        }
        file.write(ByteBuffer.wrap(Png.encode(image, width)));
    }

    private boolean isOpenToMore() {
        return image == null || choice.takesLast();
    }
}

package io.dotclock.outputs.internal.picture;

import io.dotclock.receiver.Separation;
import io.dotclock.receiver.internal.FrameDecoder;
import io.dotclock.receiver.internal.YuvFrame;
import java.io.IOException;

/** One decoded frame as a PNG file. */
public final class StillSink extends FrameDecoder {
    private final StillFile file;
    private int[] rgb = new int[0];
    private int width;

    public StillSink(StillFile file, Separation separation) {
        super(separation);
        this.file = file;
    }

    @Override
    public boolean wantsMore(long samples) {
        return file.wantsMore(samples);
    }

    @Override
    protected boolean wants(long frame, long firstSample) {
        return file.wants(frame, firstSample);
    }

    @Override
    protected void show(YuvFrame picture, boolean whole) {
        if (file.takes(whole)) {
            width = isAnamorphic() ? picture.format.width() * 4 / 3 : picture.format.width();
            rgb = isAnamorphic() ? picture.rgb(width) : picture.rgb();
        }
    }

    @Override
    public void finish() throws IOException {
        showLoneField();
        file.requireChosen(counter.frames());
        file.write(rgb, width);
    }
}

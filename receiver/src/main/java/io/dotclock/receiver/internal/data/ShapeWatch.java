package io.dotclock.receiver.internal.data;

import io.dotclock.signal.internal.Line;
import io.dotclock.vbi.internal.ScreenShape;
import io.dotclock.vbi.internal.Waveform;

/** Follows what a signal says of its picture's shape. */
public final class ShapeWatch extends DataSlicer {
    private boolean anamorphic;

    public ShapeWatch() {
        super(Waveform.WSS, Waveform.VIDEO_ID);
    }

    /** By the last that was said. */
    public boolean isAnamorphic() {
        return anamorphic;
    }

    @Override
    protected void shape(Line line, ScreenShape shape) {
        anamorphic = shape == ScreenShape.ANAMORPHIC_16_9;
    }
}

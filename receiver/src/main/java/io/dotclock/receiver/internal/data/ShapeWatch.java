package io.dotclock.receiver.internal.data;

import io.dotclock.signal.internal.Line;
import io.dotclock.vbi.internal.ScreenShape;
import io.dotclock.vbi.internal.Waveform;
import org.jspecify.annotations.Nullable;

/** Follows what a signal says of its picture's shape. */
public final class ShapeWatch extends DataSlicer {
    private static final long FORGET_MS = 1000;

    private boolean anamorphic;
    private @Nullable ScreenShape last;
    private long lastMs;

    public ShapeWatch() {
        super(Waveform.WSS, Waveform.VIDEO_ID);
    }

    /** Like a set, it goes back to 4:3 when the signalling stops. */
    public boolean isAnamorphic() {
        return isCalledWidescreen() || (anamorphic && nowMs() - lastMs < FORGET_MS);
    }

    @Override
    protected void shape(Line line, ScreenShape shape) {
        // WSS has only one bit of parity, so a change counts when it is said again.
        if (last == null || last == shape) {
            anamorphic = shape == ScreenShape.ANAMORPHIC_16_9;
        }
        last = shape;
        lastMs = nowMs();
    }
}

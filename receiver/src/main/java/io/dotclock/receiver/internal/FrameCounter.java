package io.dotclock.receiver.internal;

/** Numbers frames from 0 at the first that is whole. After that time runs on, and every frame counts. */
public final class FrameCounter {
    private long frames;
    private long broken;

    /** Notes the end of a frame, and returns whether it counts. */
    public boolean count(boolean whole) {
        if (!whole && frames == 0) {
            return false;
        }
        frames++;
        broken += whole ? 0 : 1;
        return true;
    }

    /** Those so far, which is also the number of the next. */
    public long frames() {
        return frames;
    }

    /** Those of them that were not whole. */
    public long broken() {
        return broken;
    }
}

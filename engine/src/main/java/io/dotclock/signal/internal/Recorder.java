package io.dotclock.signal.internal;

import io.dotclock.signal.SignalInfo;

/** Stands between a picture's source and the chip, and may move each line in time. */
public interface Recorder {
    /** The most that a line may grow by. */
    double MAX_STRETCH_US = 12;

    /** Makes one for lines of up to so many samples. */
    @FunctionalInterface
    interface Maker {
        Recorder make(SignalInfo info, int maxLineLength, LineMap frame);
    }

    /** Returns a line of its own, which starts where its last one ended if this one does. */
    Line play(Line recorded);

    /** The same for a line that does not come from the tape, and is left as it is. */
    Line bypass(Line line);

    /** The most samples in a line that it returns. */
    int maxLineLength();
}

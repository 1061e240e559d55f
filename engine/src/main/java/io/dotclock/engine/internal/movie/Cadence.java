package io.dotclock.engine.internal.movie;

import io.dotclock.dsp.Ratio;
import io.dotclock.dsp.internal.RatioCounter;
import io.dotclock.picture.MovieFormat;
import java.util.Objects;

/**
 * Chooses the picture for each field of the signal: the one that is showing in the middle of that field. The fields of an interlaced
 * movie are pictures in their own right, so time never steps back.
 */
final class Cadence {
    private final int picturesPerFrame;
    private final int firstField;

    /** The movie's pictures in half a field of the signal. */
    private final RatioCounter time;

    private final int delay;
    private long field;

    Cadence(MovieFormat format, Ratio fieldRateHz) {
        picturesPerFrame = format.scan() == MovieFormat.Scan.PROGRESSIVE ? 1 : 2;
        firstField = format.scan() == MovieFormat.Scan.BOTTOM_FIRST ? 1 : 0;
        Ratio picturesPerField = Objects.requireNonNullElse(format.frameRateHz(), Ratio.of(0))
                .times(picturesPerFrame)
                .dividedBy(fieldRateHz);
        time = new RatioCounter(picturesPerField.dividedBy(Ratio.of(2)));
        time.advance();
        // The signal starts with a top field. One field late, a bottom-first movie's fields land on lines of their own
        // kind.
        delay = picturesPerField.equals(Ratio.of(1)) ? firstField : 0;
    }

    /** An earlier field changes nothing. */
    void advanceTo(long signalField) {
        for (; field < signalField; field++) {
            time.advance();
            time.advance();
        }
    }

    long frame() {
        return picture() / picturesPerFrame;
    }

    /** 0 for the frame's top field, or for all of a progressive frame. */
    int field() {
        return (int) (picture() % picturesPerFrame) ^ firstField;
    }

    private long picture() {
        return Math.max(0, time.whole() - delay);
    }
}

package io.dotclock.engine.internal.movie;

import io.dotclock.dsp.Ratio;
import io.dotclock.dsp.internal.RatioCounter;
import io.dotclock.picture.Framing;
import io.dotclock.picture.Movie;
import io.dotclock.picture.MovieFormat;
import io.dotclock.picture.internal.PictureFeed;
import java.util.Objects;

/**
 * Chooses a movie's picture for each field of the signal: the one that is showing in the middle of that field. The fields
 * of an interlaced movie are pictures in their own right, so time never steps back.
 */
public final class Cadence implements PictureFeed {
    private final Movie movie;
    private final MovieFormat format;
    private final Framing framing;
    private final int picturesPerFrame;
    private final int firstField;

    /** The movie's pictures in half a field of the signal. */
    private final RatioCounter time;

    private final int delay;
    private long field;
    private long frame = -1;

    public Cadence(Movie movie, Framing framing, Ratio fieldRateHz) {
        this.movie = movie;
        this.framing = framing;
        format = movie.format();
        picturesPerFrame = format.scan() == MovieFormat.Scan.PROGRESSIVE ? 1 : 2;
        firstField = format.scan() == MovieFormat.Scan.BOTTOM_FIRST ? 1 : 0;
        Ratio picturesPerField = Objects.requireNonNullElse(format.frameRateHz(), Ratio.of(0))
                .times(picturesPerFrame)
                .dividedBy(fieldRateHz);
        time = new RatioCounter(picturesPerField.dividedBy(Ratio.of(2)));
        time.advance();
        // The signal starts with a top field. One field late, a bottom-first movie's land on lines of their own kind.
        delay = picturesPerField.equals(Ratio.of(1)) ? firstField : 0;
    }

    @Override
    public boolean advanceTo(long signalField) {
        for (; field < signalField; field++) {
            time.advance();
            time.advance();
        }
        long due = picture() / picturesPerFrame;
        if (due != frame && !movie.advanceTo(due)) {
            return false;
        }
        frame = due;
        return true;
    }

    @Override
    public MovieFormat format() {
        return format;
    }

    @Override
    public Framing framing() {
        return framing;
    }

    @Override
    public long frame() {
        return frame;
    }

    @Override
    public int field() {
        return (int) (picture() % picturesPerFrame) ^ firstField;
    }

    @Override
    public void row(int plane, int row, int[] into) {
        movie.row(plane, row, into);
    }

    private long picture() {
        return Math.max(0, time.whole() - delay);
    }
}

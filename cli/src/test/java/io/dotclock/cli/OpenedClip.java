package io.dotclock.cli;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.clip.Clip;
import io.dotclock.formats.internal.clip.ClipOptions;
import io.dotclock.formats.internal.clip.Flicks;
import io.dotclock.formats.internal.clip.Frame;
import io.dotclock.formats.internal.movie.Clips;
import io.dotclock.formats.internal.playlist.Item;
import io.dotclock.picture.Movie;
import io.dotclock.picture.MovieFormat;
import io.dotclock.signal.internal.Notices;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A file's frames as the formats module gives them, with a millisecond for each frame of the movie. */
final class OpenedClip implements Movie, Closeable {
    static final ClipOptions OPTIONS = new ClipOptions(
            Ratio.of(0), Ratio.of(50), Flicks.NEVER, ClipOptions.Corrections.NONE, null, null, 0, false, Notices.NONE);

    private final Clip clip;
    private Frame frame;

    OpenedClip(Path file) throws IOException {
        this(Clips.open(Item.ofFile(file, null), OPTIONS));
    }

    OpenedClip(Clip clip) throws IOException {
        this.clip = clip;
        if (!advanceTo(0)) {
            if (clip.failure() instanceof IOException e) {
                throw e;
            }
            throw (RuntimeException) clip.failure();
        }
    }

    List<String> remarks() {
        return clip.remarks();
    }

    @Override
    public MovieFormat format() {
        MovieFormat own = frame.format();
        return new MovieFormat(
                own.width(),
                own.height(),
                own.pixelAspect(),
                own.colours(),
                own.scan(),
                frame.isStill() ? null : Ratio.of(1000));
    }

    @Override
    public boolean advanceTo(long ms) {
        while (frame == null || frame.endFlicks() <= ms * Flicks.PER_SECOND / 1000) {
            long events = clip.events();
            boolean ended = clip.hasEnded();
            Frame next = clip.peek();
            if (next != null) {
                frame = new Frame(next.layout(), next.bytes().clone(), next.startFlicks(), next.endFlicks());
                clip.drop();
            } else if (ended) {
                if (frame != null && clip.failure() instanceof RuntimeException e) {
                    throw e;
                }
                return false;
            } else {
                clip.await(events, 1_000_000_000);
            }
        }
        return true;
    }

    @Override
    public void row(int plane, int row, int[] into) {
        frame.row(plane, row, into);
    }

    @Override
    public void close() throws IOException {
        clip.close();
    }
}

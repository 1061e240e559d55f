package io.dotclock.playout;

import io.dotclock.dsp.Ratio;
import io.dotclock.engine.TestPattern;
import io.dotclock.picture.ColourMatrix;
import io.dotclock.picture.Framing;
import io.dotclock.signal.Signal;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What a run shows, under any text. */
public abstract sealed class Source {
    private Source() {}

    /** Nothing: the chip shows its own background. */
    public static Source background() {
        return new Pattern(null);
    }

    public static Source pattern(TestPattern pattern) {
        return new Pattern(pattern);
    }

    /** A picture or a video; {@code -} is standard input. Video other than Y4M needs ffmpeg. */
    public static Media media(Path path) {
        return new Media(path);
    }

    /** A signal at the chip's video input, so that text can be laid over it. It stays the caller's to close. */
    public static Source videoInput(Signal signal) {
        return new VideoInput(signal);
    }

    /** A finished signal, such as a recording, which passes with nothing added. It stays the caller's to close. */
    public static Source signal(Signal signal) {
        return new Finished(signal);
    }

    /** Pictures and video, and how they are put on the screen. */
    public static final class Media extends Source {
        final Path path;
        Ratio startSeconds = Ratio.of(0);
        boolean loop;
        Framing.Fit fit = Framing.Fit.LETTERBOX;

        @Nullable
        Boolean flickerFilter;

        boolean lumaNotch;

        @Nullable
        ColourMatrix matrix;

        private Media(Path path) {
            this.path = path;
        }

        public Media startSeconds(Ratio startSeconds) {
            this.startSeconds = startSeconds;
            return this;
        }

        /** Starts again at the end, until the run is stopped. */
        public Media loop(boolean loop) {
            this.loop = loop;
            return this;
        }

        /** By default all of the picture is shown, in its own shape. */
        public Media fit(Framing.Fit fit) {
            this.fit = fit;
            return this;
        }

        /** By default only still pictures get it. */
        public Media flickerFilter(boolean flickerFilter) {
            this.flickerFilter = flickerFilter;
            return this;
        }

        public Media lumaNotch(boolean lumaNotch) {
            this.lumaNotch = lumaNotch;
            return this;
        }

        /** In place of what the video says, or its size suggests. */
        public Media matrix(ColourMatrix matrix) {
            this.matrix = matrix;
            return this;
        }
    }

    static final class Pattern extends Source {
        final @Nullable TestPattern pattern;

        private Pattern(@Nullable TestPattern pattern) {
            this.pattern = pattern;
        }
    }

    static final class VideoInput extends Source {
        final Signal signal;

        private VideoInput(Signal signal) {
            this.signal = signal;
        }
    }

    static final class Finished extends Source {
        final Signal signal;

        private Finished(Signal signal) {
            this.signal = signal;
        }
    }
}

package io.dotclock.playout;

import io.dotclock.dsp.Ratio;
import io.dotclock.engine.TestPattern;
import io.dotclock.picture.ColourMatrix;
import io.dotclock.picture.Framing;
import io.dotclock.picture.MovieFormat;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Signal;
import java.nio.file.Path;
import java.util.List;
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

    /** A picture, a video, a folder of them or an M3U list; {@code -} is standard input. Video other than Y4M needs ffmpeg. */
    public static Media media(Path path) {
        return new Media(List.of(path.toString()));
    }

    /** One input after another. Each is the name of a file, a folder or an M3U list, or {@code -}, or a URL. An item of a list that cannot be played is skipped, with a notice. */
    public static Media playlist(List<String> inputs) {
        if (inputs.isEmpty()) {
            throw new IllegalArgumentException("a playlist needs an input");
        }
        return new Media(List.copyOf(inputs));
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
        private static final double MAX_ASPECT = 10;
        private static final double MAX_UNDERSCAN = 0.5;
        private static final double MIN_STILL_SECONDS = 0.02;

        final List<String> inputs;

        @Nullable
        String format;

        boolean shuffle;

        @Nullable
        Long seed;

        @Nullable
        Double stillSeconds;

        MovieFormat.@Nullable Scan scan;

        @Nullable
        Double aspect;

        double underscan;
        Ratio startSeconds = Ratio.of(0);
        boolean loop;
        Framing.Fit fit = Framing.Fit.LETTERBOX;

        @Nullable
        Boolean flickerFilter;

        boolean lumaNotch;

        @Nullable
        ColourMatrix matrix;

        private Media(List<String> inputs) {
            this.inputs = inputs;
        }

        /** ffmpeg's name for the inputs' format. With one such as {@code x11grab} or {@code v4l2}, an input is a device as ffmpeg names it. */
        public Media format(String format) {
            this.format = format;
            return this;
        }

        /** Plays a list in another order on every pass, and no item twice in a row. */
        public Media shuffle(boolean shuffle) {
            this.shuffle = shuffle;
            return this;
        }

        /** Decides the shuffled order. By default that is new for a run in real time, and always the same for any other. */
        public Media seed(long seed) {
            this.seed = seed;
            return this;
        }

        /** How long a still in a list is shown. By default as long as the list says, or else 5 s. */
        public Media stillSeconds(double seconds) {
            if (!(seconds >= MIN_STILL_SECONDS)) {
                throw new BadInputException("a still must be shown for at least 20ms");
            }
            stillSeconds = seconds;
            return this;
        }

        /** The field order, in place of what the video says. */
        public Media scan(MovieFormat.Scan scan) {
            this.scan = scan;
            return this;
        }

        /** The picture's width over its height, in place of what it says. */
        public Media aspect(double aspect) {
            if (!(aspect >= 1 / MAX_ASPECT && aspect <= MAX_ASPECT)) {
                throw new BadInputException("a picture's aspect can be from 1:10 to 10:1");
            }
            this.aspect = aspect;
            return this;
        }

        /** Makes the picture smaller by a share of up to 0.5, for a set that crops it. */
        public Media underscan(double share) {
            if (!(share >= 0 && share <= MAX_UNDERSCAN)) {
                throw new BadInputException("underscan can be from 0% to 50%");
            }
            underscan = share;
            return this;
        }

        /** In a list, for the first item only. */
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

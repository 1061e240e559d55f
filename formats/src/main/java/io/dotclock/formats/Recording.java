package io.dotclock.formats;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.signal.RecordingOptions;
import io.dotclock.formats.internal.signal.RecordingReader;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Signal;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Rates;
import java.io.Closeable;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;

/**
 * A signal file of any kind, or a pipe, as a signal. I/Q samples of a television channel are demodulated.
 * Opening it looks for video and measures the standard and the rate,
 * which go before what the file claims. Whatever then decodes or measures it starts in lock.
 *
 * <pre>{@code
 * try (Recording tape = Recording.open(Path.of("tape.tbc"))) {
 *     SignalWriter.to(Path.of("tape.wav")).write(tape);
 * }
 * }</pre>
 *
 * <p>Recordings come from {@link #open} and {@link #builder} alone: do not implement this.
 */
public interface Recording extends Signal, Closeable {
    /** As {@link Builder#open}, with nothing said about the file. */
    static Recording open(Path path) {
        return builder(path).open();
    }

    /** {@code -} is standard input. */
    static Builder builder(Path path) {
        return new Builder(path);
    }

    /** For people: its path, or {@code standard input}. */
    String name();

    /** Every file that reading it may touch, such as its metadata. */
    List<Path> files();

    /** Whether sync was found near its start. If not, its standard is only what was claimed, or else PAL. */
    boolean hasVideo();

    /** Whether a header or metadata gives a rate. */
    boolean statesItsRate();

    /** Whether it brings sound of its own, as a recording of RF may. */
    boolean hasSound();

    /** Close to its number of samples, if the file tells and it does not loop. */
    OptionalLong length();

    /** What is known about a recording beforehand. By default everything is taken from the file, or measured. */
    final class Builder {
        private final Path path;
        private final RecordingOptions options = new RecordingOptions();

        private Builder(Path path) {
            this.path = path;
        }

        /** In place of any that the file states. One that does not fit the lines is set aside, with a notice. */
        public Builder rateHz(Ratio rateHz) {
            Rates.check(rateHz);
            options.rateHz = rateHz;
            options.headerFirst = false;
            return this;
        }

        /** The same, but only for a file that states none. */
        public Builder fallbackRateHz(Ratio rateHz) {
            rateHz(rateHz).options.headerFirst = true;
            return this;
        }

        /** It holds even against the burst, unless the recording has another number of lines. */
        public Builder standard(Standard standard) {
            options.standard = standard;
            return this;
        }

        /** For bare samples whose name does not tell theirs. By default it is told from the samples. */
        public Builder sampleFormat(SampleFormat format) {
            options.format = format;
            options.formatGiven = true;
            return this;
        }

        /** For a source whose sync is not of the standard's size. */
        public Builder gainFrom(GainReference reference) {
            options.gainReference = reference;
            return this;
        }

        /** The name or the number of the channel in an oscilloscope's CSV file. By default the first that has lines in it. */
        public Builder scopeChannel(String channel) {
            options.scopeChannel = channel;
            return this;
        }

        /** Whether bare samples with no chroma file beside them are luma and chroma in turns. */
        public Builder interleavedYc(boolean interleaved) {
            options.interleavedYc = interleaved;
            return this;
        }

        /** Starts again whenever it ends, which a pipe cannot. */
        public Builder loop(boolean loop) {
            options.loop = loop;
            return this;
        }

        /** If false, samples with no sync in them will do, provided that their rate is known. */
        public Builder requireVideo(boolean required) {
            options.needsVideo = required;
            return this;
        }

        /** Lets four lines or more count as video, if their rate is known. That is enough to measure, but not to decode. */
        public Builder acceptFragment(boolean accepted) {
            options.acceptsFragment = accepted;
            return this;
        }

        /** Takes what the user should know, when the recording is opened and when it is closed. */
        public Builder notices(Consumer<Notice> notices) {
            options.notices = notices::accept;
            return this;
        }

        /**
         * Opens the file and surveys it.
         *
         * @throws io.dotclock.signal.BadInputException if it cannot be read, or has no video
         */
        public Recording open() {
            return new Opened(path, options);
        }

        private static final class Opened extends RecordingReader implements Recording {
            Opened(Path path, RecordingOptions options) {
                super(path, options);
            }
        }
    }
}

package io.dotclock.engine;

import io.dotclock.bus.Traffic;
import io.dotclock.chip.Chip;
import io.dotclock.chip.internal.ChipCore;
import io.dotclock.dsp.Ratio;
import io.dotclock.engine.internal.GeneratorConfig;
import io.dotclock.engine.internal.Synthesiser;
import io.dotclock.engine.internal.movie.Cadence;
import io.dotclock.picture.Framing;
import io.dotclock.picture.Movie;
import io.dotclock.picture.internal.PictureFeed;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Rates;
import io.dotclock.signal.internal.StandardParameters;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A composite video signal that starts at 0H of line 1 of field 1 of the colour sequence. It has no clock or thread of
 * its own: samples are made as they are read, and a chip written to between reads changes from the next line on.
 *
 * <pre>{@code
 * Generator bars = Generator.builder(Standard.PAL).pattern(TestPattern.BARS75).fields(8).build();
 * short[] samples = new short[65_536];
 * int count = bars.read(samples);
 * }</pre>
 */
public final class Generator implements Signal {

    private final Synthesiser output;
    private final short[][] firstChannel = new short[1][];

    private Generator(GeneratorConfig config) {
        output = new Synthesiser(config);
    }

    public static Builder builder(Standard standard) {
        return new Builder(standard);
    }

    @Override
    public SignalInfo info() {
        return output.info();
    }

    @Override
    public int read(short[][] channels, int count) {
        return output.read(channels, count);
    }

    /** Fills the array from a signal of one channel, as {@link #read(short[][], int)} does. */
    public int read(short[] samples) {
        if (info().channels().size() > 1) {
            throw new IllegalStateException("this signal has the channels " + info().channels() + "; read them all");
        }
        firstChannel[0] = samples;
        return read(firstChannel, samples.length);
    }

    /** Jumps to a sample at once. Traffic catches up with a jump forwards, but is not undone by a jump back. */
    public void seek(long sample) {
        if (sample < 0) {
            throw new IllegalArgumentException("the signal starts at sample 0, not " + sample);
        }
        output.seek(sample);
    }

    /** The signal's length in samples, if it has one. A length in fields changes if a chip changes their size. */
    public OptionalLong length() {
        return output.length();
    }

    /** The sample from which the traffic has had nothing more to send; empty while it has. */
    public OptionalLong quietSince() {
        return output.quietSince();
    }

    /** By default: 4fsc, interlaced, standard levels, composite, no end. It needs a picture, a chip or both. */
    public static final class Builder {
        private final GeneratorConfig config;
        private boolean built;
        private @Nullable Function<Ratio, PictureFeed> picturesAtFieldRate;

        private Builder(Standard standard) {
            config = new GeneratorConfig(standard);
        }

        /** Any rate, whole or not. Below 2.5 times the subcarrier the signal is monochrome. */
        public Builder rateHz(Ratio rateHz) {
            Rates.check(rateHz);
            config().rateHz = rateHz;
            return this;
        }

        /** Every field the same 262 or 312 whole lines. */
        public Builder progressive(boolean progressive) {
            config().progressive = progressive;
            return this;
        }

        /** The picture. A chip gets it at its video input, and so shows it while it has external sync. */
        public Builder pattern(TestPattern pattern) {
            config().pattern = pattern;
            return this;
        }

        /** A picture or a video in place of a pattern. The signal ends with a video, and a seek does not take that back. */
        public Builder movie(Movie movie, Framing framing) {
            config();
            picturesAtFieldRate = fieldRateHz -> new Cadence(movie, framing, fieldRateHz);
            return this;
        }

        /** Inserts the test lines of ITU-T J.63 in the vertical interval. */
        public Builder testLines(boolean testLines) {
            config().testLines = testLines;
            return this;
        }

        /** Adds SECAM's field identification, which the oldest sets need. */
        public Builder secamIdent(boolean secamIdent) {
            config().data.secamIdent = secamIdent;
            return this;
        }

        /**
         * A recording at the chip's video input, in place of a pattern. The signal has its rate and ends with it, and
         * while the chip has external sync it is the recording, sample for sample, except under the dots.
         */
        public Builder input(Signal input, InputState.Listener listener) {
            config().input = input;
            config().inputListener = listener;
            return this;
        }

        public Builder chip(Chip chip) {
            config().chip = ChipCore.of(chip);
            return this;
        }

        /** Adds traffic on the chip's bus. Several play side by side, in the order added. */
        public Builder traffic(Traffic traffic) {
            config().traffic.add(traffic);
            return this;
        }

        /** Keeps the chip's own levels: the signal's {@code Scale} then gives the volts at its pin. */
        public Builder pinLevels(boolean pinLevels) {
            config().pinLevels = pinLevels;
            return this;
        }

        /** Luma and chroma on two channels, which add up to the composite. */
        public Builder separateYc(boolean separateYc) {
            config().separateYc = separateYc;
            return this;
        }

        /** Adds the channel {@code CSYN}. */
        public Builder csyn(boolean csyn) {
            config().csyn = csyn;
            return this;
        }

        /** Adds the channel {@code SYNC_JDG}. */
        public Builder syncJudgement(boolean syncJudgement) {
            config().syncJudgement = syncJudgement;
            return this;
        }

        /** Ends the signal after so many fields, in place of any other length. */
        public Builder fields(long fields) {
            checkPositive(fields);
            config().fields = fields;
            return this;
        }

        /** Ends the signal after so many seconds, in place of any other length. */
        public Builder seconds(Ratio seconds) {
            checkPositive(seconds.numerator());
            config().fields = 0;
            config().seconds = seconds;
            return this;
        }

        /** A builder makes one generator, since a chip and its traffic can serve only one. */
        public Generator build() {
            Ratio fieldRateHz = StandardParameters.of(config().standard).fieldRateHz(config.frame());
            config.pictures = picturesAtFieldRate == null ? null : picturesAtFieldRate.apply(fieldRateHz);
            Generator generator = new Generator(config);
            built = true;
            return generator;
        }

        private GeneratorConfig config() {
            if (built) {
                throw new IllegalStateException("this builder has made its generator");
            }
            return config;
        }

        private static void checkPositive(long length) {
            if (length <= 0) {
                throw new IllegalArgumentException("a length must be more than zero");
            }
        }
    }
}

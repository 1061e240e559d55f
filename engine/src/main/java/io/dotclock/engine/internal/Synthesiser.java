package io.dotclock.engine.internal;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.Rates;
import io.dotclock.signal.internal.Resampled;
import java.math.RoundingMode;
import java.util.OptionalLong;

/** The signal that a configuration describes. At a low rate it is drawn at a multiple of that, and filtered down. */
public final class Synthesiser implements Signal {
    private final Compositor compositor;
    private final long oversampling;
    private final Signal output;

    public Synthesiser(GeneratorConfig config) {
        config.settle();

        oversampling = Ratio.of(1).dividedBy(config.rateHz).times(Rates.MIN_DRAWING_HZ, RoundingMode.CEILING);
        compositor = new Compositor(config, config.info(config.rateHz.times(oversampling)));
        output = oversampling == 1 ? compositor : new Resampled(compositor, config.rateHz);
    }

    @Override
    public SignalInfo info() {
        return output.info();
    }

    @Override
    public int read(short[][] channels, int count) {
        return output.read(channels, count);
    }

    public void seek(long sample) {
        compositor.seek(output instanceof Resampled resampled ? resampled.seek(sample) : sample);
    }

    public OptionalLong length() {
        return inOutputSamples(compositor.endSample());
    }

    public OptionalLong quietSince() {
        return inOutputSamples(compositor.quietSinceSample());
    }

    private OptionalLong inOutputSamples(long drawn) {
        return drawn == Compositor.NOT_YET
                ? OptionalLong.empty()
                : OptionalLong.of((drawn + oversampling - 1) / oversampling);
    }
}

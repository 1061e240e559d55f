package io.dotclock.analysis.internal.measure;

import io.dotclock.dsp.internal.Interpolator;
import io.dotclock.dsp.internal.LowPass;
import io.dotclock.dsp.internal.SineFit;
import io.dotclock.signal.internal.Line;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One received line with a little of its neighbours, read in microseconds after 0H and sample codes above blanking. Luma and chroma are
 * added, and the signal is the right way up.
 */
final class Take {
    /** On each side: room for the interpolator, and for a pulse at either end. */
    static final int MARGIN = 64;

    private static final Interpolator INTERPOLATOR = new Interpolator(new LowPass(0.5, 24, 7), 2048);

    /** A level and a wave whose phase counts from 0H. */
    record Fit(double level, Phasor wave) {}

    final int number;
    final int vSign;

    /** Its own length. */
    final double lineUs;

    private final short[] samples;
    private final double zeroH;
    private final double samplesPerUs;
    private final int blanking;
    private final int sign;

    /** {@code samples} holds the line from {@link #MARGIN} on. */
    Take(short[] samples, Line line, int vSign, double samplesPerUs) {
        this.samples = samples;
        this.vSign = vSign;
        this.samplesPerUs = samplesPerUs;
        number = line.number;
        lineUs = line.periodSamples / samplesPerUs;
        zeroH = MARGIN + line.zeroHQ16 / 0x1p16;
        blanking = line.blankingLevel;
        sign = Integer.signum(line.syncDepth);
    }

    /** Between the samples, as a perfect reconstruction filter would have it. */
    double at(double us) {
        double position = Math.max(
                INTERPOLATOR.reach(), Math.min(samples.length - INTERPOLATOR.reach() - 1, zeroH + us * samplesPerUs));
        return sign
                * (INTERPOLATOR.at(samples, (int) position, (long) ((position - (int) position) * 0x1p32)) - blanking);
    }

    /** The samples themselves. */
    double[] between(double fromUs, double toUs) {
        return IntStream.range(index(fromUs), index(toUs))
                .mapToDouble(this::code)
                .toArray();
    }

    /** The mean under a bell that reaches so far to each side. */
    double smoothed(double us, double reachUs) {
        double sum = 0;
        double weights = 0;
        for (int i = index(us - reachUs), end = index(us + reachUs); i < end; i++) {
            double x = (timeUs(i) - us) / reachUs;
            double weight = (1 - x * x) * (1 - x * x);
            sum += weight * code(i);
            weights += weight;
        }
        return weights > 0 ? sum / weights : code(index(us));
    }

    /** The wave of one frequency under a window, which should be two cycles or more wide. */
    Phasor demodulated(double us, double reachUs, double mhz) {
        Phasor sum = Phasor.ZERO;
        for (int i = index(us - reachUs), end = index(us + reachUs); i < end; i++) {
            double angle = 2 * Math.PI * mhz * timeUs(i);
            sum = sum.plus(new Phasor(Math.sin(angle), Math.cos(angle))
                    .times(code(i) * (1 + Math.cos(Math.PI * (timeUs(i) - us) / reachUs))));
        }
        return sum.times(1 / (reachUs * samplesPerUs));
    }

    Fit fit(double fromUs, double toUs, double mhz) {
        return fit(this::code, index(fromUs), index(toUs), timeUs(index(fromUs)), 1 / samplesPerUs, mhz);
    }

    /** From the middle of the burst, clear of its slopes. */
    Fit burst(Norm norm, double mhz) {
        return fit(norm.burstMiddleUs() - 0.65, norm.burstMiddleUs() + 0.65, mhz);
    }

    /** By least squares, to values at even steps. */
    static Fit fit(IntToDoubleFunction values, int from, int to, double firstUs, double stepUs, double mhz) {
        SineFit fit = new SineFit();
        fit.start(mhz * firstUs, mhz * stepUs);
        for (int i = from; i < to; i++) {
            fit.add(values.applyAsDouble(i));
        }
        // A rate too low for the wave leaves only the level.
        return mhz * stepUs > 0.47
                ? new Fit(fit.mean(), Phasor.ZERO)
                : new Fit(fit.level(), new Phasor(fit.ofSine(), fit.ofCosine()));
    }

    private double code(int i) {
        return sign * (samples[i] - blanking);
    }

    private double timeUs(int i) {
        return (i - zeroH) / samplesPerUs;
    }

    private int index(double us) {
        return (int) Math.max(0, Math.min(samples.length - 1, Math.ceil(zeroH + us * samplesPerUs)));
    }
}

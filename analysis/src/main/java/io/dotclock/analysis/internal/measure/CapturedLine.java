package io.dotclock.analysis.internal.measure;

import io.dotclock.dsp.internal.Interpolator;
import io.dotclock.dsp.internal.LowPass;
import io.dotclock.dsp.internal.Phasor;
import io.dotclock.dsp.internal.SineFit;
import io.dotclock.signal.internal.Line;
import java.util.stream.IntStream;

/**
 * One received line with a little of its neighbours, read in microseconds after 0H and sample codes above blanking. Luma and chroma are
 * added, and the signal is the right way up.
 */
final class CapturedLine {
    /** On each side: room for the interpolator, and for a pulse at either end. */
    static final int MARGIN = 64;

    private static final Interpolator INTERPOLATOR = new Interpolator(new LowPass(0.5, 24, 7), 2048);

    final int number;
    final int vSign;

    /** Its own length. */
    final double lineUs;

    /** From the middle of the burst, clear of its slopes, at {@link #burstMhz}. */
    final SineFit burst;

    private final double burstMhz;
    private final double burstMiddleUs;
    private final short[] samples;
    private final double zeroH;
    private final double samplesPerUs;
    private final int blanking;
    private final int sign;

    /** {@code samples} holds the line from {@link #MARGIN} on. */
    CapturedLine(short[] samples, Line line, int vSign, double samplesPerUs, double burstMiddleUs, double burstMhz) {
        this.burstMiddleUs = burstMiddleUs;
        this.burstMhz = burstMhz;
        this.samples = samples;
        this.vSign = vSign;
        this.samplesPerUs = samplesPerUs;
        number = line.number;
        lineUs = line.periodSamples / samplesPerUs;
        zeroH = MARGIN + line.zeroHQ16 / 0x1p16;
        blanking = line.blankingLevel;
        sign = Integer.signum(line.syncDepth);
        burst = fit(burstMiddleUs - 0.65, burstMiddleUs + 0.65, burstMhz);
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

    /** The wave's phase counts from 0H. */
    SineFit fit(double fromUs, double toUs, double mhz) {
        return SineFit.of(this::code, index(fromUs), index(toUs), mhz * timeUs(index(fromUs)), mhz / samplesPerUs);
    }

    /** The phase at 0H of a subcarrier of this frequency that runs through the burst. */
    double burstTurns(double mhz) {
        return burst.wave().turns() + (burstMhz - mhz) * burstMiddleUs;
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

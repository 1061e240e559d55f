package io.dotclock.transmission.internal.tuner;

import io.dotclock.dsp.internal.Fourier;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The mean power in each bin of some stretches of I/Q samples. Frequencies wrap round, as they do in sampling. */
final class Spectrum {
    final double binHz;

    private final double[] power;

    /** Each stretch is tapered by a Hann window. The bins then add up to the mean square. */
    Spectrum(float[] iq, int[] starts, int length, double rateHz) {
        Fourier fourier = new Fourier(length);
        binHz = rateHz / fourier.length;
        power = new double[fourier.length];
        double[] window = window(length);
        float[] row = new float[2 * fourier.length];
        for (int start : starts) {
            Arrays.fill(row, 0);
            for (int i = 0; i < 2 * length; i++) {
                row[i] = (float) (iq[2 * start + i] * window[i / 2]);
            }
            fourier.forwardComplex(row);
            for (int bin = 0; bin < power.length; bin++) {
                power[bin] += ((double) row[2 * bin] * row[2 * bin] + (double) row[2 * bin + 1] * row[2 * bin + 1])
                        / (1.5 * length * power.length * starts.length);
            }
        }
    }

    /** Hann's, with a mean of 1. */
    static double[] window(int length) {
        return IntStream.range(0, length)
                .mapToDouble(i -> 1 - Math.cos(2 * Math.PI * (i + 0.5) / length))
                .toArray();
    }

    int bins() {
        return power.length;
    }

    int binOf(double hz) {
        return (int) Math.round(hz / binHz);
    }

    double at(int bin) {
        return power[Math.floorMod(bin, power.length)];
    }

    boolean isPeak(int bin) {
        return at(bin) > at(bin - 1) && at(bin) >= at(bin + 1);
    }

    /** The true place of a tone that peaks in a bin, from −½ to ½ of the rate. */
    double toneHz(int bin) {
        double below = Math.sqrt(at(bin - 1));
        double above = Math.sqrt(at(bin + 1));
        return binHz
                * Math.IEEEremainder(
                        bin + 2 * (above - below) / (below + 2 * Math.sqrt(at(bin)) + above), power.length);
    }

    /** The ends may come in either order. */
    IntStream between(double oneHz, double otherHz) {
        return IntStream.rangeClosed(binOf(Math.min(oneHz, otherHz)), binOf(Math.max(oneHz, otherHz)));
    }

    double sum(double oneHz, double otherHz) {
        return between(oneHz, otherHz).mapToDouble(this::at).sum();
    }

    int strongest(double oneHz, double otherHz) {
        return between(oneHz, otherHz)
                .reduce((one, other) -> at(other) > at(one) ? other : one)
                .orElseThrow();
    }

    double median(double oneHz, double otherHz) {
        double[] sorted = between(oneHz, otherHz).mapToDouble(this::at).sorted().toArray();
        return sorted[sorted.length / 2];
    }
}

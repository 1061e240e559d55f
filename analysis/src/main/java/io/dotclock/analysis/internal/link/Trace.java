package io.dotclock.analysis.internal.link;

import io.dotclock.dsp.internal.Fourier;
import io.dotclock.dsp.internal.Phasor;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The spectrum of an averaged waveform that ends as it began, and so can be taken as one period. Times count from its start.
 *
 * @param bins in mV·µs, from the first harmonic on
 * @param weights for each bin, 1 over the error that is to be expected there, or less
 * @param expectedMisfit the sum of the squares of the weighted errors that a true model would leave
 */
public record Trace(double periodUs, Phasor[] bins, double[] weights, double expectedMisfit) {
    /** Clamps and hum disturb what is slower than this, so it counts for less. */
    private static final double SLOW_MHZ = 0.1;

    /**
     * Of a waveform, up to a frequency.
     *
     * @param mv evenly spaced, and a power of two in number
     * @param noiseDensity in mV² for each MHz
     * @param trust the share of the waveform by which even a source without noise may differ from the model
     */
    public static Trace of(double[] mv, double periodUs, double topMhz, double noiseDensity, double trust) {
        float[] row = new float[mv.length];
        IntStream.range(0, row.length).forEach(i -> row[i] = (float) (mv[i] * periodUs / row.length));
        new Fourier(row.length).forward(row);
        Phasor[] bins = new Phasor[(int) (topMhz * periodUs)];
        double[] shares = new double[bins.length];
        double energy = 0;
        double count = 0;
        for (int i = 0; i < bins.length; i++) {
            double mhz = (i + 1) / periodUs;
            bins[i] = new Phasor(row[2 * i + 2], row[2 * i + 3]);
            shares[i] = mhz / Math.hypot(mhz, SLOW_MHZ);
            energy += Math.pow(shares[i] * bins[i].amplitude(), 2);
            count += shares[i] * shares[i];
        }
        double error = Math.sqrt(noiseDensity * periodUs / 2 + trust * trust * energy / count);
        return new Trace(
                periodUs,
                bins,
                Arrays.stream(shares).map(share -> share / error).toArray(),
                count);
    }

    double mhz(int bin) {
        return (bin + 1) / periodUs;
    }
}

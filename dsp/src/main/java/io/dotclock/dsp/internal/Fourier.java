package io.dotclock.dsp.internal;

import org.jtransforms.fft.FloatFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** The Fourier transform of rows of one length, which is a power of two. */
public final class Fourier {
    public final int length;
    private final FloatFFT_1D fft;

    /** The length is the first power of two that is not less than this. */
    public Fourier(int minLength) {
        // Left to itself the library starts threads that never end.
        ConcurrencyUtils.setNumberOfThreads(1);
        length = Integer.highestOneBit(2 * Math.max(2, minLength) - 1);
        fft = new FloatFFT_1D(length);
    }

    /** In place, to the real and imaginary part of each bin in turn. The bin at half the rate takes the place of bin 0's imaginary part. */
    public void forward(float[] row) {
        fft.realForward(row);
    }

    public void inverse(float[] bins) {
        fft.realInverse(bins, true);
    }

    /** In place, for a row of real and imaginary parts in turn. */
    public void forwardComplex(float[] row) {
        fft.complexForward(row);
    }

    public void inverseComplex(float[] bins) {
        fft.complexInverse(bins, true);
    }

    /** Adds each bin's share of the mean square of some values, which are tapered by a Hann window. */
    public void addPower(double[] values, double[] into) {
        float[] row = new float[length];
        for (int i = 0; i < values.length; i++) {
            row[i] = (float) (values[i] * (1 - Math.cos(2 * Math.PI * (i + 0.5) / values.length)));
        }
        forward(row);
        for (int bin = 1; bin < length / 2; bin++) {
            into[bin] += 2
                    * ((double) row[2 * bin] * row[2 * bin] + (double) row[2 * bin + 1] * row[2 * bin + 1])
                    / (1.5 * values.length * length);
        }
    }
}

package io.dotclock.transmission.internal.tuner;

import io.dotclock.dsp.Ratio;
import io.dotclock.dsp.internal.Fourier;
import java.util.function.DoubleUnaryOperator;

/** One sound carrier, cut from the spectrum of each block at a rate that suits it. */
final class Subchannel {
    /** This share of a block at either end is spoilt by filtering, and is given again in its neighbour. */
    static final int GUARD_SHARE = 16;

    final Ratio rateHz;

    /** Where the carrier lies in the samples. */
    final double restHz;

    /** I and Q in turn. Those from pair {@link #first} on are good. */
    final float[] samples;

    final int first;

    private final Fourier fourier;
    private final int centreBin;
    private final float[] gains;
    private double energy;
    private long count;

    /** {@code shape} is the gain by the distance from the carrier. */
    Subchannel(double hz, double minRateHz, DoubleUnaryOperator shape, Ratio wholeRateHz, int wholeBins) {
        double binHz = wholeRateHz.toDouble() / wholeBins;
        fourier = new Fourier((int) Math.ceil(minRateHz / binHz));
        rateHz = wholeRateHz.times(new Ratio(fourier.length, wholeBins));
        // At such a bin the phase runs on from block to block.
        centreBin = GUARD_SHARE / 2 * (int) Math.round(hz / binHz / (GUARD_SHARE / 2.0));
        restHz = hz - centreBin * binHz;
        first = fourier.length / GUARD_SHARE;
        samples = new float[2 * fourier.length];
        gains = new float[fourier.length];
        for (int bin = 0; bin < gains.length; bin++) {
            gains[bin] = (float) (shape.applyAsDouble(signed(bin) * binHz - restHz) * fourier.length / wholeBins);
        }
    }

    /** Returns how many samples there are for a share of a block. */
    int cut(float[] bins, double share) {
        for (int bin = 0; bin < gains.length; bin++) {
            int from = 2 * ((centreBin + signed(bin)) & (bins.length / 2 - 1));
            samples[2 * bin] = bins[from] * gains[bin];
            samples[2 * bin + 1] = bins[from + 1] * gains[bin];
        }
        fourier.inverseComplex(samples);
        int length = (int) Math.ceil(share * (fourier.length - 2 * first));
        for (int i = 2 * first; i < 2 * (first + length); i++) {
            energy += samples[i] * samples[i];
        }
        count += length;
        return length;
    }

    /** The mean so far. */
    double power() {
        return energy / (double) count;
    }

    private int signed(int bin) {
        return bin < gains.length / 2 ? bin : bin - gains.length;
    }
}

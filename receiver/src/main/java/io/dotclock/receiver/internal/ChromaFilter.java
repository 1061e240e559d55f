package io.dotclock.receiver.internal;

import io.dotclock.dsp.internal.kernel.FloatFir;
import java.util.Arrays;

/**
 * The low-pass after a colour demodulator, about 1.3 MHz wide. It has exact zeros where the demodulator puts flat luma
 * and flat chroma's image, so that an even colour comes out even.
 */
final class ChromaFilter {
    /** With the two zeros, −6 dB at about 1.2 MHz. */
    private static final double[] SMOOTHING = {0.2, 0.7, 1, 1.1, 1, 0.7, 0.2};

    private final float[] taps;
    private final FloatFir fir;

    ChromaFilter(double subcarrierCyclesPerPoint, int points) {
        this(withZero(withZero(SMOOTHING, subcarrierCyclesPerPoint), 2 * subcarrierCyclesPerPoint), points);
    }

    /** With another response, which is symmetrical. */
    ChromaFilter(double[] response, int points) {
        double gain = Arrays.stream(response).sum();
        taps = new float[response.length];
        for (int tap = 0; tap < taps.length; tap++) {
            taps[tap] = (float) (response[tap] / gain);
        }
        fir = new FloatFir(points, taps.length);
    }

    /** In place. */
    void filter(float[] row) {
        fir.filter(row, taps, row, row.length);
    }

    static double[] withZero(double[] response, double cyclesPerPoint) {
        double[] longer = new double[response.length + 2];
        for (int i = 0; i < response.length; i++) {
            longer[i] += response[i];
            longer[i + 1] -= 2 * StrictMath.cos(2 * Math.PI * cyclesPerPoint) * response[i];
            longer[i + 2] += response[i];
        }
        return longer;
    }
}

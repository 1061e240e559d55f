package io.dotclock.receiver.internal;

import java.util.Arrays;

/**
 * The low-pass after a colour demodulator, about 1.3 MHz wide. It has exact zeros where the demodulator puts flat luma
 * and flat chroma's image, so that an even colour comes out even.
 */
final class ChromaFilter {
    /** With the two zeros, −6 dB at about 1.2 MHz. */
    private static final double[] SMOOTHING = {0.2, 0.7, 1, 1.1, 1, 0.7, 0.2};

    private final float[] taps;
    private final float[] source;
    private final float[] earlier;
    private final float[] later;

    ChromaFilter(double subcarrierCyclesPerPoint, int points) {
        this(withZero(withZero(SMOOTHING, subcarrierCyclesPerPoint), 2 * subcarrierCyclesPerPoint), points);
    }

    /** With another response, which is symmetrical. */
    ChromaFilter(double[] response, int points) {
        double gain = Arrays.stream(response).sum();
        taps = new float[response.length / 2 + 1];
        for (int distance = 0; distance < taps.length; distance++) {
            taps[distance] = (float) (response[response.length / 2 + distance] / gain);
        }
        source = new float[points + 2 * reach()];
        earlier = new float[points];
        later = new float[points];
    }

    /** So many points at each end of a row come out wrong. */
    int reach() {
        return taps.length - 1;
    }

    /** In place. The row is shifted by copying, because Java vectorises only loops that use one index. */
    void filter(float[] row) {
        System.arraycopy(row, 0, source, reach(), row.length);
        for (int i = 0; i < row.length; i++) {
            row[i] *= taps[0];
        }
        for (int distance = 1; distance < taps.length; distance++) {
            System.arraycopy(source, reach() - distance, earlier, 0, row.length);
            System.arraycopy(source, reach() + distance, later, 0, row.length);
            float tap = taps[distance];
            for (int i = 0; i < row.length; i++) {
                row[i] += tap * (earlier[i] + later[i]);
            }
        }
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

package io.dotclock.dsp.internal;

import java.util.Arrays;

/**
 * The impulse response of a Kaiser-windowed sinc, not normalised. The window is lowered to end at zero, so that the
 * response has no step there.
 *
 * @param cutoff the −6 dB point, in cycles per unit of time
 * @param reach the time beyond which the response is zero
 * @param beta the window's shape: 5 gives about 50 dB of rejection, 7 about 70 dB
 */
public record LowPass(double cutoff, double reach, double beta) {
    public double at(double time) {
        double x = time / reach;
        if (Math.abs(x) >= 1) {
            return 0;
        }
        double angle = 2 * Math.PI * cutoff * time;
        double sinc = angle == 0 ? 1 : StrictMath.sin(angle) / angle;
        return sinc * (besselI0(beta * Math.sqrt(1 - x * x)) - 1);
    }

    /**
     * The fixed-point weights for reading between samples, which add up to exactly 1.
     *
     * @param offset from 0 to 1, past the sample under the last weight of the first half
     */
    public int[] weights(int taps, double offset, int fractionBits) {
        double[] exact = new double[taps];
        Arrays.setAll(exact, tap -> at(tap + 1 - taps / 2.0 - offset));
        return Fixed.weights(exact, (1 << fractionBits) / Arrays.stream(exact).sum());
    }

    private static double besselI0(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-10; k++) {
            term *= x * x / (4.0 * k * k);
            sum += term;
        }
        return sum;
    }
}

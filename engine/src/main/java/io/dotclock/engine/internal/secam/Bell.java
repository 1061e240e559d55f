package io.dotclock.engine.internal.secam;

import io.dotclock.dsp.internal.LeastSquares;
import io.dotclock.dsp.internal.Phasor;
import io.dotclock.dsp.internal.Rows;
import io.dotclock.dsp.internal.kernel.FilterLoops;
import io.dotclock.signal.internal.SecamLine;
import java.util.Arrays;

/** The bell, as a filter on the modulated subcarrier. Its taps are fitted to the response, which a recursive filter would warp. */
final class Bell {
    /** Of the sine wave that it is given. */
    static final int INPUT_BITS = 12;

    private static final int TAP_BITS = 2;
    private static final double REACH_US = 0.6;
    private static final double FIT_STEP_HZ = 25e3;

    private final int[] taps;
    private final int[] shifted;
    private final int[] shiftedFurther;

    /** {@code leastPeakCodes} is the amplitude at its centre. */
    Bell(double rateHz, double leastPeakCodes, int capacity) {
        int reach = (int) (REACH_US * rateHz / 1e6);
        LeastSquares fit = new LeastSquares(2 * reach + 1);
        for (double hz = FIT_STEP_HZ; hz < rateHz / 2; hz += FIT_STEP_HZ * (hz > 8e6 ? 8 : 1)) {
            double fromCentreHz = Math.abs(hz - 4.33e6);
            // Exact where the carrier goes, close for its sidebands, and loosely nothing far from both.
            double weight = fromCentreHz < 0.5e6
                    ? 1
                    : fromCentreHz < 1.3e6 && hz < 0.46 * rateHz ? 0.05 : fromCentreHz > 3e6 ? 0.01 : 0;
            Phasor wanted = fromCentreHz < 1.3e6 ? response(hz) : Phasor.ZERO;
            for (int part = 0; part < 2; part++) {
                double[] terms = new double[2 * reach + 2];
                for (int tap = 0; tap <= 2 * reach; tap++) {
                    terms[tap] = weight * StrictMath.cos(2 * Math.PI * ((tap - reach) * hz / rateHz - part / 4.0));
                }
                terms[2 * reach + 1] = weight * (part == 0 ? wanted.u() : wanted.v());
                fit.add(terms);
            }
        }
        taps = Arrays.stream(fit.solve(1e-7))
                .mapToInt(tap -> (int) Math.round(tap * leastPeakCodes * (1 << TAP_BITS)))
                .toArray();
        shifted = Rows.allocate(capacity);
        shiftedFurther = Rows.allocate(capacity);
    }

    int reach() {
        return taps.length / 2;
    }

    /** {@code into[i]} is in codes, for the time of {@code wave[i + reach()]}. */
    void filter(int[] wave, int[] into, int count) {
        FilterLoops.Ints twin = FilterLoops.INTS.forCount(count / 2);
        if (twin != null) {
            twin.filter(wave, 0, taps, INPUT_BITS + TAP_BITS, into, count);
            return;
        }
        Rows.scale(into, wave, taps[0], 1 << (INPUT_BITS + TAP_BITS - 1), 0, count);
        for (int tap = 1; tap < taps.length; tap += 2) {
            System.arraycopy(wave, tap, shifted, 0, count);
            System.arraycopy(wave, tap + 1, shiftedFurther, 0, count);
            Rows.add(into, shifted, taps[tap], shiftedFurther, taps[tap + 1], count);
        }
        Rows.scale(into, into, 1, 0, INPUT_BITS + TAP_BITS, count);
    }

    private static Phasor response(double hz) {
        double detuning = hz / SecamLine.BELL_HZ - SecamLine.BELL_HZ / hz;
        double broad = SecamLine.BELL_BROAD * detuning;
        return new Phasor(1, SecamLine.BELL_SHARP * detuning)
                .times(new Phasor(1, -broad))
                .times(1 / (1 + broad * broad));
    }
}

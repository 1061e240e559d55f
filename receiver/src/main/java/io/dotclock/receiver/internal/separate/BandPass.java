package io.dotclock.receiver.internal.separate;

import io.dotclock.dsp.internal.LowPass;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A symmetrical filter along a row. Points as near the ends as it reaches come out wrong. */
final class BandPass {
    private static final int REACH = 7;

    /** From the middle outwards. */
    private final float[] taps;

    private final float[] shifted;
    private final float[] other;

    private BandPass(float[] taps, int points) {
        this.taps = taps;
        shifted = new float[points];
        other = new float[points];
    }

    /** Passes the subcarrier whole, is 6 dB down so far to each side of it, and stops an even grey. */
    static BandPass aroundSubcarrier(Lattice lattice, double halfWidthCyclesPerPoint) {
        LowPass shape = new LowPass(halfWidthCyclesPerPoint, REACH + 1, 4);
        IntToDoubleFunction carrier = at -> StrictMath.cos(2 * Math.PI * lattice.cyclesPerPoint() * at);
        double mean = IntStream.rangeClosed(-REACH, REACH)
                .mapToDouble(at -> shape.at(at) * carrier.applyAsDouble(at))
                .average()
                .orElseThrow();
        IntToDoubleFunction tap = at -> shape.at(at) * carrier.applyAsDouble(at) - mean;
        double gain = IntStream.rangeClosed(-REACH, REACH)
                .mapToDouble(at -> tap.applyAsDouble(at) * carrier.applyAsDouble(at))
                .sum();
        float[] taps = new float[REACH + 1];
        for (int at = 0; at <= REACH; at++) {
            taps[at] = (float) (tap.applyAsDouble(at) / gain);
        }
        return new BandPass(taps, lattice.points());
    }

    void filter(float[] row, float[] into) {
        Vectors.scale(row, taps[0], into);
        for (int distance = 1; distance < taps.length; distance++) {
            Vectors.shift(row, distance, shifted);
            Vectors.shift(row, -distance, other);
            Vectors.add(shifted, taps[distance], other, taps[distance], into);
        }
    }
}

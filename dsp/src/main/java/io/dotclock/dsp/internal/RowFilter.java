package io.dotclock.dsp.internal;

import io.dotclock.dsp.internal.kernel.FilterLoops;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A symmetrical filter for rows of 16-bit values, whose first and last values are taken to go on. The row is shifted by copying,
 * because Java vectorises only loops that use one index.
 */
public final class RowFilter {
    private static final int BITS = 13;

    /** By distance from the middle. */
    private final int[] taps;

    private final int length;
    private final int[] padded;
    private final int[] earlier;
    private final int[] later;

    /** {@code response} is given the distance in points. The gain for a flat row is made exactly 1. */
    private RowFilter(IntToDoubleFunction response, int reach, int length) {
        double gain = IntStream.rangeClosed(-reach, reach)
                .map(Math::abs)
                .mapToDouble(response)
                .sum();
        taps = IntStream.rangeClosed(0, reach)
                .map(distance -> (int) Math.round(response.applyAsDouble(distance) / gain * (1 << BITS)))
                .toArray();
        taps[0] = (1 << BITS) - 2 * Arrays.stream(taps).skip(1).sum();
        this.length = length;
        padded = Rows.allocate(length + 2 * reach);
        earlier = Rows.allocate(length);
        later = Rows.allocate(length);
    }

    /** −6 dB at the cutoff. */
    public static RowFilter lowPass(double cutoffCyclesPerPoint, double reach, int length) {
        LowPass filter = new LowPass(cutoffCyclesPerPoint, reach, 3.5);
        return new RowFilter(filter::at, (int) reach, length);
    }

    /** Takes out one frequency altogether, and those around it as far as the reach allows. */
    public static RowFilter notch(double cyclesPerPoint, int reach, int length) {
        IntToDoubleFunction wave = distance -> StrictMath.cos(2 * Math.PI * cyclesPerPoint * distance);
        IntToDoubleFunction band =
                distance -> wave.applyAsDouble(distance) * (1 + StrictMath.cos(Math.PI * distance / (reach + 1)));
        double gain = IntStream.rangeClosed(-reach, reach)
                .mapToDouble(distance -> band.applyAsDouble(distance) * wave.applyAsDouble(distance))
                .sum();
        return new RowFilter(distance -> (distance == 0 ? 1 : 0) - band.applyAsDouble(distance) / gain, reach, length);
    }

    /** Takes out a whole band, whose edges are at −6 dB. One that reaches half the rate leaves a low-pass. */
    public static RowFilter bandStop(double cyclesPerPoint, double halfWidth, double reach, int length) {
        if (cyclesPerPoint + halfWidth > 0.46) {
            return lowPass(Math.min(0.5, cyclesPerPoint - halfWidth), reach, length);
        }
        LowPass half = new LowPass(halfWidth, reach, 4);
        double gain = IntStream.rangeClosed(-(int) reach, (int) reach)
                .mapToDouble(half::at)
                .sum();
        return new RowFilter(
                distance -> (distance == 0 ? 1 : 0)
                        - 2 * half.at(distance) / gain * StrictMath.cos(2 * Math.PI * cyclesPerPoint * distance),
                (int) reach,
                length);
    }

    /** In place. */
    public void filter(int[] row) {
        int reach = taps.length - 1;
        Arrays.fill(padded, 0, reach, row[0]);
        System.arraycopy(row, 0, padded, reach, length);
        Arrays.fill(padded, reach + length, 2 * reach + length, row[length - 1]);
        FilterLoops.Symmetrical twin = FilterLoops.SYMMETRICAL.forCount(length);
        if (twin != null) {
            twin.filter(padded, taps, BITS, row, length);
            return;
        }
        Rows.scale(row, row, taps[0], 1 << (BITS - 1), reach == 0 ? BITS : 0, length);
        for (int distance = 1; distance <= reach; distance++) {
            System.arraycopy(padded, reach - distance, earlier, 0, length);
            System.arraycopy(padded, reach + distance, later, 0, length);
            // The last pass also drops the fraction.
            Rows.addBoth(row, earlier, later, taps[distance], distance == reach ? BITS : 0, length);
        }
    }
}

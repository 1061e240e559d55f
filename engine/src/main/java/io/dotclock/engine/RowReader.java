package io.dotclock.engine;

import io.dotclock.dsp.internal.Rows;
import java.util.Arrays;

/**
 * Reads a row's points at the times of a line's samples. Luma is read along cubics; chroma, which has several points to a cycle, along
 * straight lines and at the even samples only. Only the fetching of each sample's two neighbours is done one at a time; the arithmetic
 * is in loops that Java vectorises.
 */
final class RowReader {
    private static final int STEP_BITS = 17;
    private static final int FRACTION_BITS = 12;

    private final double samplesPerUs;
    private final int capacity;

    /** The sample that each place in the arrays stands for: the even ones, and from {@link #capacity} on the odd. */
    private final int[] samples;

    /** Where each sample lies among the points, and the points on either side of it. */
    private final int[] positionsQ12;

    private final int[] before;
    private final int[] after;
    private final int[] levels;

    /** {@code capacity} is the most pairs of samples that one call reads. */
    RowReader(double samplesPerUs, int capacity) {
        this.samplesPerUs = samplesPerUs;
        this.capacity = capacity;
        samples = Rows.allocate(2 * capacity);
        positionsQ12 = Rows.allocate(2 * capacity);
        before = Rows.allocate(2 * capacity);
        after = Rows.allocate(2 * capacity);
        levels = Rows.allocate(2 * capacity);
        Arrays.setAll(samples, place -> 2 * (place % capacity) + place / capacity);
    }

    /** {@code firstUs} is the time of the first even sample. */
    void luma(Row row, double firstUs, int[] even, int[] odd, int pairs) {
        locate(row.lumaGrid, firstUs, capacity + pairs);
        gather(row.luma, positionsQ12, before, after, 0, pairs);
        gather(row.luma, positionsQ12, before, after, capacity, capacity + pairs);
        cubic(before, after, positionsQ12, levels, capacity + pairs);
        System.arraycopy(levels, 0, even, 0, pairs);
        System.arraycopy(levels, capacity, odd, 0, pairs);
    }

    /** The points are packed as {@link Row#chroma} has them. */
    void chroma(int[] points, Row.Grid grid, double firstUs, int[] u, int[] v, int pairs) {
        locate(grid, firstUs, pairs);
        gather(points, positionsQ12, before, after, 0, pairs);
        straight(before, after, positionsQ12, Short.SIZE, u, pairs);
        straight(before, after, positionsQ12, 0, v, pairs);
    }

    private void locate(Row.Grid grid, double firstUs, int places) {
        int firstQ17 = (int) Math.round(grid.position(firstUs) * (1 << STEP_BITS));
        int stepQ17 = (int) Math.round((1 << STEP_BITS) / (grid.stepUs() * samplesPerUs));
        Rows.scale(positionsQ12, samples, stepQ17, firstQ17, STEP_BITS - FRACTION_BITS, places);
    }

    private static void gather(int[] points, int[] positionsQ12, int[] before, int[] after, int from, int to) {
        for (int i = from; i < to; i++) {
            int at = positionsQ12[i] >>> FRACTION_BITS;
            int next = points[at + 1];
            before[i] = points[at];
            after[i] = next;
        }
    }

    /** Hermite's, as a straight line and a bend; the bend is zero where both slopes are the line's. One loop would be too long to vectorise. */
    private static void cubic(int[] before, int[] after, int[] positionsQ12, int[] into, int length) {
        for (int i = 0; i < length; i++) {
            int rise = (after[i] << 16 >> 16) - (before[i] << 16 >> 16);
            int bend = (before[i] >> 16) - rise;
            into[i] = bend - (((bend + (after[i] >> 16) - rise) * fraction(positionsQ12[i])) >> FRACTION_BITS);
        }
        for (int i = 0; i < length; i++) {
            int fraction = fraction(positionsQ12[i]);
            int start = before[i] << 16 >> 16;
            int slope = (after[i] << 16 >> 16) - start + into[i] - ((into[i] * fraction) >> FRACTION_BITS);
            into[i] = start + ((slope * fraction + (1 << (FRACTION_BITS - 1))) >> FRACTION_BITS);
        }
    }

    /** Reads the half of each point that {@code shift} brings to the top. */
    private static void straight(int[] before, int[] after, int[] positionsQ12, int shift, int[] into, int length) {
        for (int i = 0; i < length; i++) {
            int start = before[i] << shift >> 16;
            into[i] = start + ((((after[i] << shift >> 16) - start) * fraction(positionsQ12[i])) >> FRACTION_BITS);
        }
    }

    private static int fraction(int positionQ12) {
        return positionQ12 & ((1 << FRACTION_BITS) - 1);
    }
}

package io.dotclock.engine.internal.encode;

import io.dotclock.dsp.internal.Rows;
import io.dotclock.dsp.internal.kernel.RowLoops;
import java.util.Arrays;

/**
 * Reads a row's points at the times of a line's samples. Luma is read along cubics; chroma, which has several points to a cycle, along
 * straight lines and at the even samples only. The arithmetic is in loops that Java vectorises.
 *
 * <p>Points can only be fetched one at a time, and that is what costs most. Where there are one or two samples to a point, as for
 * standard-definition video at the usual rates, only the point before each sample is fetched: the point after it is then the one before
 * the next sample, or else the next but one.
 */
final class RowReader {
    private static final int STEP_BITS = 17;
    private static final int ONE_Q17 = 1 << STEP_BITS;
    private static final int FRACTION_BITS = 12;

    private final double samplesPerUs;
    private final int capacity;

    /** The sample that each place in the arrays stands for: the even ones, and from {@link #capacity} on the odd. */
    private final int[] samples;

    /** Where each sample lies among the points, and the points on either side of it. */
    private final int[] positionsQ12;

    private final int[] before;
    private final int[] after;

    /** The point before the next sample. */
    private final int[] beforeNext;

    private final int[] levels;

    /** Sample 0's position among the points, and the distance from one sample to the next. */
    private int firstQ17;

    private int stepQ17;

    /** {@code capacity} is two more than the most pairs of samples that one call reads. */
    RowReader(double samplesPerUs, int capacity) {
        this.samplesPerUs = samplesPerUs;
        this.capacity = capacity;
        samples = Rows.allocate(2 * capacity);
        positionsQ12 = Rows.allocate(2 * capacity);
        before = Rows.allocate(2 * capacity);
        after = Rows.allocate(2 * capacity);
        beforeNext = Rows.allocate(2 * capacity);
        levels = Rows.allocate(2 * capacity);
        Arrays.setAll(samples, place -> 2 * (place % capacity) + place / capacity);
    }

    /** {@code firstUs} is the time of the first even sample. */
    void luma(Row row, double firstUs, int[] even, int[] odd, int pairs) {
        aim(row.lumaGrid, firstUs);
        RowLoops.Cubic twin = RowLoops.CUBIC.forCount(pairs);
        if (twin != null && suitsTwin(row.luma)) {
            twin.read(row.luma, firstQ17, 2 * stepQ17, even, pairs);
            twin.read(row.luma, firstQ17 + stepQ17, 2 * stepQ17, odd, pairs);
            return;
        }
        locate(capacity + pairs + 1);
        if (isOneOrTwoToAPoint(stepQ17)) {
            gather(row.luma, positionsQ12, before, 0, pairs + 1);
            gather(row.luma, positionsQ12, before, capacity, capacity + pairs + 1);
            // After an even sample come the odd one of its pair and the next even one; after an odd one, the next pair.
            System.arraycopy(before, capacity, beforeNext, 0, pairs);
            System.arraycopy(before, 1, after, 0, pairs);
            System.arraycopy(before, 1, beforeNext, capacity, pairs);
            System.arraycopy(before, capacity + 1, after, capacity, pairs);
            chooseAfter(stepQ17, capacity + pairs);
        } else {
            gatherBoth(row.luma, positionsQ12, before, after, 0, pairs);
            gatherBoth(row.luma, positionsQ12, before, after, capacity, capacity + pairs);
        }
        cubic(before, after, positionsQ12, levels, capacity + pairs);
        System.arraycopy(levels, 0, even, 0, pairs);
        System.arraycopy(levels, capacity, odd, 0, pairs);
    }

    /** The points are packed as {@link Row#chroma} has them. */
    void chroma(int[] points, Row.Grid grid, double firstUs, int[] u, int[] v, int pairs) {
        aim(grid, firstUs);
        RowLoops.Straight twin = RowLoops.STRAIGHT.forCount(pairs);
        if (twin != null && suitsTwin(points)) {
            twin.read(points, firstQ17, 2 * stepQ17, u, v, pairs);
            return;
        }
        locate(pairs + 2);
        if (isOneOrTwoToAPoint(2 * stepQ17)) {
            gather(points, positionsQ12, before, 0, pairs + 2);
            System.arraycopy(before, 1, beforeNext, 0, pairs);
            System.arraycopy(before, 2, after, 0, pairs);
            chooseAfter(2 * stepQ17, pairs);
        } else {
            gatherBoth(points, positionsQ12, before, after, 0, pairs);
        }
        straight(before, after, positionsQ12, Short.SIZE, u, pairs);
        straight(before, after, positionsQ12, 0, v, pairs);
    }

    private void aim(Row.Grid grid, double firstUs) {
        firstQ17 = (int) Math.round(grid.position(firstUs) * ONE_Q17);
        stepQ17 = (int) Math.round(ONE_Q17 / (grid.stepUs() * samplesPerUs));
    }

    private boolean suitsTwin(int[] points) {
        return 2L * stepQ17 <= RowLoops.MAX_STEP * ONE_Q17 && points.length >= RowLoops.MIN_POINTS;
    }

    private void locate(int places) {
        for (int i = 0; i < places; i++) {
            // Unsigned, for rows of more than 16,384 points.
            positionsQ12[i] = (firstQ17 + samples[i] * stepQ17) >>> (STEP_BITS - FRACTION_BITS);
        }
    }

    private static boolean isOneOrTwoToAPoint(int toNextQ17) {
        return toNextQ17 >= ONE_Q17 / 2 && toNextQ17 <= ONE_Q17;
    }

    /** {@link #after} starts with the point before the next sample but one, and keeps it unless the next sample passes a point. */
    private void chooseAfter(int toNextQ17, int places) {
        for (int i = 0; i < places; i++) {
            int passedMask = (ONE_Q17 - 1 - toNextQ17 - ((firstQ17 + samples[i] * stepQ17) & (ONE_Q17 - 1))) >> 31;
            after[i] ^= (after[i] ^ beforeNext[i]) & passedMask;
        }
    }

    private static void gather(int[] points, int[] positionsQ12, int[] before, int from, int to) {
        for (int i = from; i < to; i++) {
            before[i] = points[positionsQ12[i] >>> FRACTION_BITS];
        }
    }

    private static void gatherBoth(int[] points, int[] positionsQ12, int[] before, int[] after, int from, int to) {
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

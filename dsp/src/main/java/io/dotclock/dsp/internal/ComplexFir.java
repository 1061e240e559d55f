package io.dotclock.dsp.internal;

import io.dotclock.dsp.internal.kernel.FilterLoops;
import java.util.Arrays;

/**
 * A filter with complex taps for a real signal. It works on rows that stay in the processor's cache, and shifts them by
 * copying, because Java vectorises only loops that use one index. One thread at a time may use it.
 */
public final class ComplexFir {
    /** The fraction bits of the taps. */
    public static final int BITS = 14;

    private static final int ROW = 1024;

    private final int[] realQ14;
    private final int[] imaginaryQ14;
    private final int[] one = Rows.allocate(ROW);
    private final int[] other = Rows.allocate(ROW);
    private final int[] real = Rows.allocate(ROW);
    private final int[] imaginary = Rows.allocate(ROW);

    /** An even number of each, from that of the earliest sample on. The results must fit 16 bits. */
    public ComplexFir(int[] realQ14, int[] imaginaryQ14) {
        this.realQ14 = realQ14;
        this.imaginaryQ14 = imaginaryQ14;
    }

    /** Result n is made of the samples from n on. */
    public void filter(int[] samples, short[] intoReal, short[] intoImaginary, int count) {
        for (int from = 0; from < count; from += ROW) {
            int length = Math.min(ROW, count - from);
            FilterLoops.Ints twin = FilterLoops.INTS.forCount(length / 2);
            if (twin != null) {
                twin.filter(samples, from, realQ14, BITS, real, length);
                twin.filter(samples, from, imaginaryQ14, BITS, imaginary, length);
            } else {
                filterRow(samples, from, length);
            }
            Rows.narrow(real, intoReal, from, length);
            Rows.narrow(imaginary, intoImaginary, from, length);
        }
    }

    private void filterRow(int[] samples, int from, int length) {
        Arrays.fill(real, 1 << (BITS - 1));
        Arrays.fill(imaginary, 1 << (BITS - 1));
        for (int tap = 0; tap < realQ14.length; tap += 2) {
            System.arraycopy(samples, from + tap, one, 0, length);
            System.arraycopy(samples, from + tap + 1, other, 0, length);
            Rows.add(real, one, realQ14[tap], other, realQ14[tap + 1], length);
            Rows.add(imaginary, one, imaginaryQ14[tap], other, imaginaryQ14[tap + 1], length);
        }
        Rows.scale(real, real, 1, 0, BITS, length);
        Rows.scale(imaginary, imaginary, 1, 0, BITS, length);
    }
}

package io.dotclock.engine.internal.encode;

import io.dotclock.dsp.internal.Rows;
import io.dotclock.dsp.internal.kernel.RowLoops;
import java.util.Arrays;

/**
 * Puts U and V on the subcarrier. Rather than make a subcarrier for each line, it turns U and V by the line's phase and puts them on a
 * sine and a cosine that always start from zero phase. At 4fsc the sine is zero at every even sample and the cosine at every odd one,
 * which halves the work.
 */
final class RowModulator {
    private static final int QUARTER_TURN = 1 << 30;

    /** A wave at the even and at the odd samples, and whether it is anything but zero there. */
    private record Wave(int[] evenQ15, boolean atEven, int[] oddQ15, boolean atOdd) {}

    private final Wave sine;
    private final Wave cosine;

    /** What a wave is to carry at the even samples, and the same from each one's neighbours. */
    private final int[] envelope;

    private final int[] back1;
    private final int[] on1;
    private final int[] on2;

    /** {@code capacity} is the most pairs of samples that one call takes. */
    RowModulator(int phasePerSample, int capacity) {
        sine = wave(0, phasePerSample, capacity);
        cosine = wave(QUARTER_TURN, phasePerSample, capacity);
        envelope = Rows.allocate(capacity);
        back1 = Rows.allocate(capacity + 3);
        on1 = Rows.allocate(capacity);
        on2 = Rows.allocate(capacity);
    }

    /**
     * Adds the chroma to a line's even and odd samples. The last two odd ones are not right, for want of neighbours.
     *
     * @param u at the even samples; likewise {@code v}
     * @param phase that of the U reference at the first of them
     */
    void add(int[] u, int[] v, int phase, boolean vInverted, int[] even, int[] odd, int pairs) {
        int sineQ15 = sineQ15(phase);
        int cosineQ15 = sineQ15(phase + QUARTER_TURN);
        int vSign = vInverted ? -1 : 1;
        Rows.mix(envelope, u, cosineQ15, v, -vSign * sineQ15, 1 << 14, 15, pairs);
        carry(sine, even, odd, pairs);
        Rows.mix(envelope, u, sineQ15, v, vSign * cosineQ15, 1 << 14, 15, pairs);
        carry(cosine, even, odd, pairs);
    }

    private void carry(Wave wave, int[] even, int[] odd, int pairs) {
        back1[0] = envelope[0];
        System.arraycopy(envelope, 0, back1, 1, pairs);
        RowLoops.Carry twin = RowLoops.CARRY.forCount(pairs);
        if (twin != null) {
            twin.add(back1, wave.evenQ15, wave.oddQ15, even, odd, pairs);
            return;
        }
        if (wave.atEven) {
            addProduct(even, envelope, wave.evenQ15, pairs);
        }
        if (wave.atOdd) {
            System.arraycopy(envelope, 1, on1, 0, pairs - 1);
            System.arraycopy(envelope, 2, on2, 0, pairs - 2);
            addProductBetween(odd, back1, envelope, on1, on2, wave.oddQ15, pairs);
        }
    }

    private static void addProduct(int[] sum, int[] envelope, int[] waveQ15, int length) {
        for (int i = 0; i < length; i++) {
            sum[i] += (envelope[i] * waveQ15[i] + (1 << 14)) >> 15;
        }
    }

    /** Chroma is slow enough for its odd samples to be found from the four even ones around them. */
    private static void addProductBetween(
            int[] sum, int[] back1, int[] here, int[] on1, int[] on2, int[] waveQ15, int length) {
        for (int i = 0; i < length; i++) {
            int between = (9 * (here[i] + on1[i]) - back1[i] - on2[i] + 8) >> 4;
            sum[i] += (between * waveQ15[i] + (1 << 14)) >> 15;
        }
    }

    private static Wave wave(int phase, int phasePerSample, int pairs) {
        int[] even = table(phase, 2 * phasePerSample, pairs);
        int[] odd = table(phase + phasePerSample, 2 * phasePerSample, pairs);
        return new Wave(
                even, !Arrays.equals(even, new int[even.length]), odd, !Arrays.equals(odd, new int[odd.length]));
    }

    private static int[] table(int phase, int phaseStep, int length) {
        int[] sinesQ15 = Rows.allocate(length);
        Arrays.setAll(sinesQ15, i -> sineQ15(phase + i * phaseStep));
        return sinesQ15;
    }

    private static int sineQ15(int phase) {
        return (int) Math.round(Short.MAX_VALUE * StrictMath.sin(Math.PI * phase / 0x1p31));
    }
}

package io.dotclock.transmission.internal.impair;

import io.dotclock.dsp.internal.LowPass;
import java.util.Arrays;
import java.util.Random;

/** Moves each line as a whole, by an amount that wanders from line to line. The change comes in the front porch, where it does not show. */
final class JitterStage implements SampleStage {
    /** How much of its displacement a line hands on to the next. */
    private static final double MEMORY = 0.6;

    private static final double MAX_DEVIATIONS = 3.5;
    private static final int TAPS = 12;
    private static final int OFFSETS = 512;

    private final SampleStage source;
    private final Random random;
    private final double rmsSamples;
    private final double periodSamples;
    private final int guard;
    private final int[][] weightsQ20 = new int[OFFSETS][];
    private final float[] shifted;
    private final float[] line;
    private final float[] window;

    private double cutSample;
    private double deviation;
    private long position;
    private int length;
    private int next;

    /** {@code cutSample} is any sample in a front porch. */
    JitterStage(SampleStage source, double rmsSamples, double periodSamples, double cutSample, Random random) {
        this.source = source;
        this.random = random;
        this.rmsSamples = rmsSamples;
        this.periodSamples = periodSamples;
        this.cutSample = cutSample - periodSamples * Math.ceil(cutSample / periodSamples);
        guard = TAPS + (int) (MAX_DEVIATIONS * rmsSamples);
        Arrays.setAll(
                weightsQ20, offset -> new LowPass(0.5, TAPS / 2.0, 5).weights(TAPS, (offset + 0.5) / OFFSETS, 20));
        line = new float[(int) periodSamples + 2 + guard];
        shifted = new float[line.length];
        window = new float[line.length + 2 * guard];
        take(guard, guard);
    }

    @Override
    public void fill(float[] into, int from) {
        for (int at = from; at < into.length; ) {
            if (next == length) {
                moveLine();
            }
            int count = Math.min(into.length - at, length - next);
            System.arraycopy(line, next, into, at, count);
            at += count;
            next += count;
        }
    }

    private void moveLine() {
        cutSample += periodSamples;
        System.arraycopy(window, length, window, 0, 2 * guard);
        length = (int) (Math.ceil(cutSample) - position);
        position += length;
        take(2 * guard, length);
        deviation = MEMORY * deviation + Math.sqrt(1 - MEMORY * MEMORY) * random.nextGaussian();
        double shift = rmsSamples * Math.max(-MAX_DEVIATIONS, Math.min(MAX_DEVIATIONS, deviation));
        int[] weights = weightsQ20[(int) (OFFSETS * (shift - Math.floor(shift))) % OFFSETS];
        Arrays.fill(line, 0);
        for (int tap = 0; tap < TAPS; tap++) {
            System.arraycopy(window, guard + (int) Math.floor(shift) + tap + 1 - TAPS / 2, shifted, 0, length);
            addScaled(line, shifted, weights[tap] / 0x1p20f);
        }
        next = 0;
    }

    /** A stage fills to the end of an array. */
    private void take(int at, int count) {
        source.fill(shifted, shifted.length - count);
        System.arraycopy(shifted, shifted.length - count, window, at, count);
    }

    private static void addScaled(float[] sum, float[] row, float weight) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * row[i];
        }
    }
}

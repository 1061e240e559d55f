package io.dotclock.analysis.internal.impair;

import io.dotclock.dsp.internal.LowPass;
import java.util.Arrays;
import java.util.Random;

/** Moves each line as a whole, by an amount that wanders from line to line. The change comes in the front porch, where it does not show. */
final class JitterStage implements Stage {
    /** How much of its displacement a line hands on to the next. */
    private static final double MEMORY = 0.6;

    private static final double MAX_DEVIATIONS = 3.5;
    private static final int TAPS = 12;

    private final Stage source;
    private final Random random;
    private final double rmsSamples;
    private final double periodSamples;
    private final int guard;
    private final LowPass kernel = new LowPass(0.5, TAPS / 2.0, 5);
    private double cutSample;
    private double deviation;
    private long position;
    private float[] window;
    private float[] line = new float[0];
    private int next;

    /** {@code cutSample} is any sample in a front porch. */
    JitterStage(Stage source, double rmsSamples, double periodSamples, double cutSample, Random random) {
        this.source = source;
        this.random = random;
        this.rmsSamples = rmsSamples;
        this.periodSamples = periodSamples;
        this.cutSample = cutSample - periodSamples * Math.ceil(cutSample / periodSamples);
        guard = TAPS + (int) (MAX_DEVIATIONS * rmsSamples);
        window = new float[2 * guard];
        source.fill(window, guard);
    }

    @Override
    public void fill(float[] into, int from) {
        for (int at = from; at < into.length; ) {
            if (next == line.length) {
                moveLine();
            }
            int count = Math.min(into.length - at, line.length - next);
            System.arraycopy(line, next, into, at, count);
            at += count;
            next += count;
        }
    }

    private void moveLine() {
        cutSample += periodSamples;
        int length = (int) (Math.ceil(cutSample) - position);
        position += length;
        window = Arrays.copyOfRange(window, window.length - 2 * guard, window.length + length);
        source.fill(window, 2 * guard);
        deviation = MEMORY * deviation + Math.sqrt(1 - MEMORY * MEMORY) * random.nextGaussian();
        double shift = rmsSamples * Math.max(-MAX_DEVIATIONS, Math.min(MAX_DEVIATIONS, deviation));
        int[] weightsQ20 = kernel.weights(TAPS, shift - Math.floor(shift), 20);
        line = new float[length];
        float[] shifted = new float[length];
        for (int tap = 0; tap < TAPS; tap++) {
            System.arraycopy(window, guard + (int) Math.floor(shift) + tap + 1 - TAPS / 2, shifted, 0, length);
            addScaled(line, shifted, weightsQ20[tap] / 0x1p20f);
        }
        next = 0;
    }

    private static void addScaled(float[] sum, float[] row, float weight) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * row[i];
        }
    }
}

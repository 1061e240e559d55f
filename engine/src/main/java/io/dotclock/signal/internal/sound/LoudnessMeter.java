package io.dotclock.signal.internal.sound;

import java.util.Arrays;
import java.util.OptionalDouble;

/** Integrated loudness after ITU-R BS.1770, in constant memory. */
public final class LoudnessMeter {
    private static final double ABSOLUTE_GATE_LUFS = -70;
    private static final double RELATIVE_GATE_LU = -10;
    private static final int BINS_PER_LU = 10;

    /** A block is four steps, or 400 ms. */
    private static final int STEP_FRAMES = SoundSource.RATE_HZ / 10;

    /** The K-weighting's two sections at 48 kHz, each as b0, b1, b2, a1 and a2. */
    private static final double[][] SECTIONS = {
        {1.53512485958697, -2.69169618940638, 1.19839281085285, -1.69065929318241, 0.73248077421585},
        {1, -2, 1, -1.99004745483398, 0.99007225036621}
    };

    private final double[][][] states = new double[SoundSource.CHANNELS][SECTIONS.length][2];
    private final double[] stepEnergies = new double[4];

    /** The blocks by their loudness: how many, and the sum of their powers. */
    private final long[] blocks = new long[80 * BINS_PER_LU];

    private final double[] powers = new double[blocks.length];
    private long frames;

    public void add(short[] samples, int count) {
        for (int i = 0; i < count; i++) {
            int step = (int) (frames / STEP_FRAMES % stepEnergies.length);
            stepEnergies[step] = frames % STEP_FRAMES == 0 ? 0 : stepEnergies[step];
            for (int channel = 0; channel < SoundSource.CHANNELS; channel++) {
                double weighted = weigh(samples[SoundSource.CHANNELS * i + channel] / 0x1p15, states[channel]);
                stepEnergies[step] += weighted * weighted;
            }
            if (++frames % STEP_FRAMES == 0 && frames / STEP_FRAMES >= stepEnergies.length) {
                addBlock(Arrays.stream(stepEnergies).sum() / stepEnergies.length / STEP_FRAMES);
            }
        }
    }

    /** Empty while it has heard nothing but silence, or less than a block. */
    public OptionalDouble lufs() {
        OptionalDouble ungated = lufsAbove(ABSOLUTE_GATE_LUFS);
        return ungated.isEmpty() ? ungated : lufsAbove(ungated.getAsDouble() + RELATIVE_GATE_LU);
    }

    private static double weigh(double sample, double[][] state) {
        double value = sample;
        for (int i = 0; i < SECTIONS.length; i++) {
            // The offset keeps a decay in silence from reaching the slow, denormal numbers.
            double out = SECTIONS[i][0] * value + state[i][0] + 1e-20;
            state[i][0] = SECTIONS[i][1] * value - SECTIONS[i][3] * out + state[i][1];
            state[i][1] = SECTIONS[i][2] * value - SECTIONS[i][4] * out;
            value = out;
        }
        return value;
    }

    private void addBlock(double power) {
        if (lufsOf(power) > ABSOLUTE_GATE_LUFS) {
            int bin = binOf(lufsOf(power));
            blocks[bin]++;
            powers[bin] += power;
        }
    }

    private OptionalDouble lufsAbove(double gateLufs) {
        long count = Arrays.stream(blocks, binOf(gateLufs), blocks.length).sum();
        return count == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(lufsOf(
                        Arrays.stream(powers, binOf(gateLufs), powers.length).sum() / (double) count));
    }

    private int binOf(double lufs) {
        return (int) Math.max(0, Math.min(blocks.length - 1, (lufs - ABSOLUTE_GATE_LUFS) * BINS_PER_LU));
    }

    private static double lufsOf(double power) {
        return -0.691 + 10 * StrictMath.log10(power);
    }
}

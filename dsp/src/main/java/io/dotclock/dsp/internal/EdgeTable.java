package io.dotclock.dsp.internal;

import io.dotclock.dsp.internal.kernel.KeyLoops;

/**
 * Turns a hard step in a row of samples into an {@link Edge} placed between samples, by adding their difference.
 * Corrections add, so edges may overlap. A hard step at position p takes its new value from sample {@link #after}(p).
 */
public final class EdgeTable {
    private static final int OFFSET_BITS = 9;
    private static final int OFFSETS = 1 << OFFSET_BITS;
    /** Ringing below this share of the step is not worth its taps. */
    private static final double NEGLIGIBLE = 2e-4;

    private final int tapsBefore;
    private final int taps;
    /** A row for each offset. Zeros follow each, and go before the first, for a vector that overhangs it. */
    private final short[] correctionsQ15;

    private final int stride;

    public EdgeTable(Edge edge) {
        double reach = edge.reach();
        while (Math.abs(edge.at(-reach)) < NEGLIGIBLE) {
            reach -= 1.0 / 16;
        }
        tapsBefore = (int) Math.ceil(reach);
        taps = 2 * tapsBefore;
        stride = KeyLoops.inWholeBlocks(taps);
        correctionsQ15 = new short[(OFFSETS + 2) * stride];
        for (int row = 0; row <= OFFSETS; row++) {
            for (int tap = 0; tap < taps; tap++) {
                double time = tap - tapsBefore + 1 - (double) row / OFFSETS;
                int hardStep = tap < tapsBefore ? 0 : 1;
                correctionsQ15[(row + 1) * stride + tap] = (short) Math.round((edge.at(time) - hardStep) * 0x1p15);
            }
        }
    }

    /** The first sample after a position. */
    public static int after(int positionQ16) {
        return (positionQ16 >> 16) + 1;
    }

    /** The samples that an edge touches on each side of {@link #after}. */
    public int reach() {
        return tapsBefore;
    }

    /** Multiplies the samples within reach by the edge, rising or falling. */
    public void gate(short[] samples, int positionQ16, boolean rising) {
        int first = after(positionQ16) - tapsBefore;
        int row = row(positionQ16);
        for (int tap = 0; tap < taps; tap++) {
            int passed = (tap < tapsBefore ? 0 : samples[first + tap])
                    + Fixed.timesQ15(samples[first + tap], correctionsQ15[row + tap]);
            samples[first + tap] = Fixed.saturate(rising ? passed : samples[first + tap] - passed);
        }
    }

    /** Shapes a step of {@code height} in the level. */
    public void shapeLevel(short[] samples, int positionQ16, int height) {
        int first = after(positionQ16) - tapsBefore;
        int row = row(positionQ16);
        int early = overhang(samples, first);
        KeyLoops.Step twin = KeyLoops.STEP.forCount(stride);
        if (twin != null && early <= first) {
            twin.add(samples, first - early, correctionsQ15, row - early, height, early + taps);
            return;
        }
        for (int tap = 0; tap < taps; tap++) {
            samples[first + tap] += (short) Fixed.timesQ15(height, correctionsQ15[row + tap]);
        }
    }

    /** Shapes the switching on of a sine wave whose phase at sample 0 is {@code phase}. */
    public void shapeEnvelope(short[] samples, int positionQ16, SineTable carrier, int amplitude, int phase) {
        int first = after(positionQ16) - tapsBefore;
        int row = row(positionQ16);
        short[] waveQ15 = carrier.unitWaveQ15();
        int start = carrier.indexOf(phase, first);
        int early = overhang(samples, first);
        KeyLoops.WaveStep twin = KeyLoops.WAVE_STEP.forCount(stride);
        if (twin != null && early <= Math.min(first, start) && start + stride <= waveQ15.length) {
            twin.add(
                    samples,
                    first - early,
                    correctionsQ15,
                    row - early,
                    waveQ15,
                    start - early,
                    amplitude,
                    early + taps);
            return;
        }
        for (int tap = 0; tap < taps; tap++) {
            int shapedQ15 = (waveQ15[start + tap] * correctionsQ15[row + tap]) >> 15;
            samples[first + tap] += (short) Fixed.timesQ15(amplitude, shapedQ15);
        }
    }

    /** How much earlier a twin must start, so that its last vector ends within the samples. */
    private int overhang(short[] samples, int first) {
        return Math.max(0, first + stride - samples.length);
    }

    private int row(int positionQ16) {
        int dropped = 16 - OFFSET_BITS;
        return ((((positionQ16 & 0xFFFF) + (1 << (dropped - 1))) >> dropped) + 1) * stride;
    }
}

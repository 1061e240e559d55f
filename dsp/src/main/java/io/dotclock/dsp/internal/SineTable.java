package io.dotclock.dsp.internal;

import java.util.Arrays;

/**
 * A sine wave of one frequency that can be copied, rather than computed, from any starting phase.
 *
 * <p>The wave is laid out once as a table in which every phase occurs somewhere, to within 0.044°, followed by at least
 * {@link #RUN} good samples. Every copy looks its phase up afresh, so the error does not build up.
 */
public final class SineTable {
    /** The samples that may be read on from an index. */
    public static final int RUN = 128;

    private static final int PHASE_BITS = 13;
    private static final int PHASES = 1 << PHASE_BITS;
    private static final int DROPPED_BITS = 32 - PHASE_BITS;

    private final int phasePerSample;
    private final int[] indexOfPhase = new int[PHASES];
    private final short[] unitWaveQ15;

    public SineTable(double cyclesPerSample) {
        phasePerSample = Fixed.phase(cyclesPerSample);
        Arrays.fill(indexOfPhase, -1);
        double twiceCosine = 2 * StrictMath.cos(2 * Math.PI * cyclesPerSample);
        short[] table = new short[4 * PHASES];
        int length = 0;
        for (int missing = 0; missing < PHASES; missing++) {
            if (indexOfPhase[missing] >= 0) {
                continue;
            }
            // Splice in a stretch that starts at this phase, and run it for as long as it meets new ones.
            int phase = missing << DROPPED_BITS;
            double sine = StrictMath.sin(2 * Math.PI * missing / PHASES);
            double previous = StrictMath.sin(2 * Math.PI * ((double) missing / PHASES - cyclesPerSample));
            for (int end = length + RUN; length < end; length++, phase += phasePerSample) {
                if (indexOfPhase[nearest(phase)] < 0) {
                    indexOfPhase[nearest(phase)] = length;
                    end = length + RUN;
                }
                if (length == table.length) {
                    table = Arrays.copyOf(table, 2 * length);
                }
                table[length] = (short) Math.round(sine * Short.MAX_VALUE);
                double next = twiceCosine * sine - previous;
                previous = sine;
                sine = next;
            }
        }
        unitWaveQ15 = Arrays.copyOf(table, length);
    }

    public int phasePerSample() {
        return phasePerSample;
    }

    /** The sine of a phase, which is looked up and so is as close as the table's. */
    public int sineQ15(int phase) {
        return unitWaveQ15[indexOf(phase, 0)];
    }

    /** The wave {@code level + amplitude · sin}. */
    public Wave wave(int level, int amplitude) {
        return new Wave(level, amplitude);
    }

    /** Filled as it is used, since at a rate such as 4fsc only a few of its thousands of stretches ever are. */
    public final class Wave {
        private final int level;
        private final int amplitude;
        private final short[] wave = new short[unitWaveQ15.length];
        /** For each run's worth of the table, whether a read may start in it. */
        private final boolean[] ready = new boolean[wave.length / RUN + 1];

        private Wave(int level, int amplitude) {
            this.level = level;
            this.amplitude = amplitude;
        }

        /** Fills {@code samples[from, to)} with the wave whose phase at sample 0 is {@code phase}. */
        public void copy(int phase, short[] samples, int from, int to) {
            for (int at = from; at < to; at += RUN) {
                int index = indexOf(phase, at);
                if (!ready[index / RUN]) {
                    fill(index / RUN);
                }
                System.arraycopy(wave, index, samples, at, Math.min(RUN, to - at));
            }
        }

        private void fill(int run) {
            ready[run] = true;
            for (int i = run * RUN; i < Math.min(wave.length, (run + 2) * RUN); i++) {
                wave[i] = Fixed.saturate(level + Fixed.timesQ15(amplitude, unitWaveQ15[i]));
            }
        }
    }

    short[] unitWaveQ15() {
        return unitWaveQ15;
    }

    int indexOf(int phaseAtZero, int sample) {
        return indexOfPhase[nearest(phaseAtZero + sample * phasePerSample)];
    }

    private static int nearest(int phase) {
        return (phase + (1 << (DROPPED_BITS - 1))) >>> DROPPED_BITS;
    }
}

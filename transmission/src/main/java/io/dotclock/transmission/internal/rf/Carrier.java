package io.dotclock.transmission.internal.rf;

import io.dotclock.dsp.Ratio;
import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.Phasor;
import io.dotclock.dsp.internal.RatioCounter;
import java.math.RoundingMode;
import java.util.Arrays;

/** A sound carrier. What it carries comes in steps, points or symbols, at a rate of their own that is counted exactly. */
abstract class Carrier {
    /** The samples that are made at a time. Only the last chunk of a signal may be shorter. */
    static final int CHUNK = 1 << 15;

    /** A phase's top bits are its place in a {@link #wave}. The error of that is 72 dB down. */
    static final int PHASE_SHIFT = 20;

    private static final long ONE_Q32 = 1L << 32;

    final int phasePerSample;

    /** The share of a step that a sample takes. */
    final long stepQ32;

    int phase;

    private final RatioCounter chunkStart;

    Carrier(double hz, long stepRateHz, Ratio rateHz) {
        phasePerSample = Fixed.phase(hz / rateHz.toDouble());
        Ratio stepsPerSample = Ratio.of(stepRateHz).dividedBy(rateHz);
        stepQ32 = stepsPerSample.times(ONE_Q32, RoundingMode.FLOOR);
        chunkStart = new RatioCounter(stepsPerSample.times(CHUNK));
    }

    /** One cycle, with the cosine in the low half of each value and the sine in the high half. */
    static int[] wave(double amplitude) {
        int[] wave = new int[1 << (32 - PHASE_SHIFT)];
        Arrays.setAll(wave, i -> {
            Phasor value = Phasor.ofTurns((i + 0.5) / wave.length).times(amplitude);
            return ((int) Math.round(value.u()) & 0xFFFF) | ((int) Math.round(value.v()) << 16);
        });
        return wave;
    }

    /** Adds itself to the next chunk. */
    final void addTo(short[] i, short[] q, int count) {
        long step = chunkStart.whole();
        long withinQ32 = chunkStart.fractionQ32();
        for (int from = 0; from < count; step++) {
            int to = (int) Math.min(count, from + (ONE_Q32 - withinQ32 + stepQ32 - 1) / stepQ32);
            addStep(step, withinQ32, i, q, from, to);
            withinQ32 += (to - from) * stepQ32 - ONE_Q32;
            from = to;
        }
        chunkStart.advance();
    }

    /** For the samples that lie within one step, the first of them so far into it. */
    abstract void addStep(long step, long withinQ32, short[] i, short[] q, int from, int to);
}

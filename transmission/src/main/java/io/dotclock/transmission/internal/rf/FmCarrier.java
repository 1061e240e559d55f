package io.dotclock.transmission.internal.rf;

import io.dotclock.dsp.Ratio;
import io.dotclock.dsp.internal.Fixed;
import java.util.function.LongToIntFunction;

/** FM sound, along straight lines between the points of its feed. */
final class FmCarrier extends Carrier {
    private final LongToIntFunction points;
    private final long deviationPerSample;
    private final int[] wave;

    /** At ±32,768 the points give the deviation. */
    FmCarrier(
            double hz, double amplitude, double deviationHz, LongToIntFunction points, int pointRateHz, Ratio rateHz) {
        super(hz, pointRateHz, rateHz);
        this.points = points;
        deviationPerSample = Fixed.phase(deviationHz / rateHz.toDouble());
        wave = wave(amplitude);
    }

    @Override
    void addStep(long step, long withinQ32, short[] i, short[] q, int from, int to) {
        long start = (points.applyAsInt(step) * deviationPerSample) >> 15;
        long change = ((points.applyAsInt(step + 1) * deviationPerSample) >> 15) - start;
        int advance = phasePerSample + (int) (start + ((change * withinQ32) >> 32));
        int slope = (int) ((change * stepQ32 + (1L << 31)) >> 32);
        int now = phase;
        for (int n = from; n < to; n++) {
            int value = wave[now >>> PHASE_SHIFT];
            i[n] += (short) value;
            q[n] += (short) (value >> 16);
            now += advance;
            advance += slope;
        }
        phase = now;
    }
}

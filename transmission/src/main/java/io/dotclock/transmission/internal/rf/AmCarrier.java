package io.dotclock.transmission.internal.rf;

import io.dotclock.dsp.Ratio;
import io.dotclock.dsp.internal.Fixed;
import io.dotclock.signal.internal.rf.SystemParameters;

/** System L's sound, along straight lines between the points of its feed. */
final class AmCarrier extends Carrier {
    private static final int DEPTH_Q14 = (int) Math.round(SystemParameters.AM_DEPTH * (1 << 14));

    private final SoundFeed feed;
    private final int[] wave;

    AmCarrier(double hz, double amplitude, SoundFeed feed, Ratio rateHz) {
        super(hz, 1000L * feed.pointsPerMs, rateHz);
        this.feed = feed;
        wave = wave(amplitude);
    }

    @Override
    void addStep(long step, long withinQ32, short[] i, short[] q, int from, int to) {
        long startQ29 = (1L << 29) + (long) feed.at(0, step) * DEPTH_Q14;
        long changeQ29 = (long) (feed.at(0, step + 1) - feed.at(0, step)) * DEPTH_Q14;
        int levelQ29 = (int) (startQ29 + ((changeQ29 * withinQ32) >> 32));
        int slopeQ29 = (int) ((changeQ29 * stepQ32) >> 32);
        for (int n = from; n < to; n++, phase += phasePerSample, levelQ29 += slopeQ29) {
            int value = wave[phase >>> PHASE_SHIFT];
            i[n] += (short) Fixed.timesQ15((short) value, levelQ29 >> 14);
            q[n] += (short) Fixed.timesQ15(value >> 16, levelQ29 >> 14);
        }
    }
}

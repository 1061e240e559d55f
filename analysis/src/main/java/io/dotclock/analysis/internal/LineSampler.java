package io.dotclock.analysis.internal;

import io.dotclock.dsp.internal.Interpolator;
import io.dotclock.dsp.internal.LowPass;
import io.dotclock.signal.internal.receive.Reception;
import java.util.Arrays;

/** Reads a line at evenly spaced points between its samples, and so takes out its time-base error. */
public final class LineSampler {
    /** Up to about PAL's 4fsc, all that the samples hold is wanted; above, only noise would be added. */
    private static final double FULL_BAND_SAMPLES_PER_LINE = 1150;

    private final Interpolator interpolator;
    private final int margin;
    private final short[] padded;

    public LineSampler(Reception reception) {
        double periodSamples = reception.lines().periodSamples();
        double stretch = Math.max(1, periodSamples / FULL_BAND_SAMPLES_PER_LINE);
        // The nearer the subcarrier lies to half the rate, the steeper the filter must be to pass it whole.
        double subcarrier = reception.standard().subcarrierHz().toDouble() / reception.impliedRateHz() * stretch;
        double reach = reception.colour() ? Math.max(4, Math.min(12, 1 / (0.5 - Math.min(0.45, subcarrier)) - 0.1)) : 4;
        interpolator = new Interpolator(new LowPass(0.5 / stretch, Math.ceil(reach * stretch), 6), 512);
        margin = interpolator.reach() + 1;
        padded = new short[(int) (2 * periodSamples) + 2 * margin];
    }

    /** Fills {@code into} with {@code gain × sample + offset}. Beyond its ends the line holds its first and last value. */
    public void sample(short[] samples, int length, double start, double step, float gain, float offset, float[] into) {
        System.arraycopy(samples, 0, padded, margin, length);
        Arrays.fill(padded, 0, margin, padded[margin]);
        Arrays.fill(padded, margin + length, 2 * margin + length, padded[margin + length - 1]);
        long positionQ32 = Math.round(start * 0x1p32);
        long stepQ32 = Math.round(step * 0x1p32);
        for (int i = 0; i < into.length; i++, positionQ32 += stepQ32) {
            int index = Math.max(-1, Math.min(length - 1, (int) (positionQ32 >> 32)));
            into[i] = gain * interpolator.at(padded, margin + index, positionQ32 & 0xFFFF_FFFFL) + offset;
        }
    }
}

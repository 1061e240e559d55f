package io.dotclock.receiver.internal;

import io.dotclock.dsp.internal.LowPass;
import io.dotclock.signal.internal.lock.DetectedFormat;

/** Reads a line at evenly spaced points between its samples, and so takes out its time-base error. */
public final class LineSampler {
    /** Up to about PAL's 4fsc, all that the samples hold is wanted; above, only noise would be added. */
    private static final double FULL_BAND_SAMPLES_PER_LINE = 1150;

    private static final int OFFSET_BITS = 9;
    private static final int WEIGHT_BITS = 14;

    private final int taps;
    /** Two weights to an entry, the first in the high half. */
    private final long[] weightPairs;
    /** Each sample with the next in its high half. The high half of a product of pairs is then the sum of two taps. */
    private final long[] samplePairs;

    public LineSampler(DetectedFormat detected) {
        double periodSamples = detected.lines().periodSamples();
        double stretch = Math.max(1, periodSamples / FULL_BAND_SAMPLES_PER_LINE);
        // The nearer the subcarrier lies to half the rate, the steeper the filter must be to pass it whole.
        double subcarrier = detected.standard().subcarrierHz().toDouble() / detected.impliedRateHz() * stretch;
        double reach = detected.colour() ? Math.max(4, Math.min(12, 1 / (0.5 - Math.min(0.45, subcarrier)) - 0.1)) : 4;
        LowPass filter = new LowPass(0.5 / stretch, Math.ceil(reach * stretch), 6);
        taps = 2 * (int) filter.reach();
        weightPairs = new long[(taps / 2) << OFFSET_BITS];
        for (int offset = 0; offset < 1 << OFFSET_BITS; offset++) {
            int[] weights = filter.weights(taps, (offset + 0.5) / (1 << OFFSET_BITS), WEIGHT_BITS);
            for (int tap = 0; tap < taps; tap += 2) {
                weightPairs[(offset * taps + tap) / 2] = ((long) weights[tap] << 32) + weights[tap + 1];
            }
        }
        samplePairs = new long[(int) (4 * periodSamples) + taps];
    }

    /**
     * Fills {@code into} with {@code gain × sample + offset}, over at most two lines' length. Beyond its ends the line
     * holds its first and last value.
     */
    public void sample(short[] samples, int length, double start, double step, float gain, float offset, float[] into) {
        int first = (int) Math.floor(start) - taps / 2 + 1;
        pair(samples, length, first, (int) (into.length * step) + taps + 1);
        long[] pairs = samplePairs;
        long[] weights = weightPairs;
        int half = taps / 2;
        float scale = gain / (1 << WEIGHT_BITS);
        long positionQ32 = (long) ((start - Math.floor(start)) * 0x1p32);
        long stepQ32 = Math.round(step * 0x1p32);
        for (int i = 0; i < into.length; i++, positionQ32 += stepQ32) {
            int at = (int) (positionQ32 >> 32);
            int row = ((int) positionQ32 >>> (32 - OFFSET_BITS)) * half;
            // The taps that every rate has are written out: a loop this short spends most of its time starting.
            long sum = pairs[at] * weights[row]
                    + pairs[at + 2] * weights[row + 1]
                    + pairs[at + 4] * weights[row + 2]
                    + pairs[at + 6] * weights[row + 3];
            for (int more = 4; more < half; more++) {
                sum += pairs[at + 2 * more] * weights[row + more];
            }
            into[i] = (int) (sum >> 32);
        }
        for (int i = 0; i < into.length; i++) {
            into[i] = scale * into[i] + offset;
        }
    }

    private void pair(short[] samples, int length, int first, int count) {
        if (first >= 0 && first + count < length) {
            for (int i = 0; i < count; i++) {
                samplePairs[i] = ((long) samples[first + i + 1] << 32) + samples[first + i];
            }
            return;
        }
        for (int i = 0; i < count; i++) {
            int at = first + i;
            samplePairs[i] = ((long) samples[Math.max(0, Math.min(length - 1, at + 1))] << 32)
                    + samples[Math.max(0, Math.min(length - 1, at))];
        }
    }
}

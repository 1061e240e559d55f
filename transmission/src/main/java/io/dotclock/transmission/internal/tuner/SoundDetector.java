package io.dotclock.transmission.internal.tuner;

import io.dotclock.dsp.Ratio;
import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.Response;
import io.dotclock.signal.internal.rf.SystemParameters;

/** Detects one FM or AM carrier, and measures it. Full modulation is half of full scale, which leaves room for too much. */
final class SoundDetector {
    static final double FULL_MODULATION = 1 << 14;

    private static final double MIN_RATE_HZ = 400e3;

    /** What changes more slowly than this is the carrier's own frequency or level. */
    private static final double RESTING_SECONDS = 0.05;

    final Subchannel channel;

    /** The block's modulation, as a share of full. */
    final float[] modulation;

    final short[] sound;

    private final double rateHz;
    private final double deviationHz;
    private double resting;

    // For a straight line through the phase, which the sound itself hardly tilts.
    private double turns;
    private double count;
    private double meanTurns;
    private double moment;

    /** {@code deviationHz} is 0 for AM. */
    SoundDetector(double hz, double deviationHz, Ratio wholeRateHz, int wholeBins) {
        this.deviationHz = deviationHz;
        double halfWidthHz = deviationHz == 0 ? 30e3 : SystemParameters.SOUND_HALF_WIDTH_HZ;
        channel = new Subchannel(
                hz,
                MIN_RATE_HZ,
                from -> Response.edge(Math.abs(from), halfWidthHz - 10e3, halfWidthHz + 50e3),
                wholeRateHz,
                wholeBins);
        rateHz = channel.rateHz.toDouble();
        modulation = new float[channel.samples.length / 2];
        sound = new short[modulation.length];
    }

    /** Returns how many samples it has made. A block at an end of the recording has a step in it, and is not {@code clean}. */
    int detect(float[] bins, double share, boolean clean) {
        int length = channel.cut(bins, share);
        float[] z = channel.samples;
        for (int n = 0, at = 2 * channel.first; n < length; n++, at += 2) {
            modulation[n] = !clean
                    ? 0
                    : (float) detect(
                            Math.atan2(
                                                    z[at + 1] * z[at - 2] - z[at] * z[at - 1],
                                                    z[at] * z[at - 2] + z[at + 1] * z[at - 1])
                                            / (2 * Math.PI)
                                    - channel.restHz / rateHz,
                            Math.sqrt(z[at] * z[at] + z[at + 1] * z[at + 1]));
            sound[n] = Fixed.saturate((int) Math.rint(FULL_MODULATION * modulation[n]));
        }
        return length;
    }

    /** How far the carrier is above its place, by the recording's clock. */
    double errorHz() {
        return rateHz * moment / (count * (count * count - 1) / 12);
    }

    /** Without what AM adds to it. */
    double carrierPower() {
        return deviationHz == 0 ? resting * resting : channel.power();
    }

    private double detect(double turn, double amplitude) {
        turns += turn;
        count++;
        meanTurns += (turns - meanTurns) / count;
        moment += count / 2 * (turns - meanTurns);
        double value = deviationHz == 0 ? amplitude : turn * rateHz;
        resting += (value - resting)
                / (deviationHz == 0 ? Math.min(count, RESTING_SECONDS * rateHz) : RESTING_SECONDS * rateHz);
        return (value - resting)
                / (deviationHz == 0 ? Math.max(Double.MIN_NORMAL, resting * SystemParameters.AM_DEPTH) : deviationHz);
    }
}

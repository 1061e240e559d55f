package io.dotclock.transmission.internal.tuner;

import io.dotclock.dsp.Ratio;
import io.dotclock.dsp.internal.Fourier;
import io.dotclock.dsp.internal.Phasor;
import io.dotclock.dsp.internal.Response;
import io.dotclock.dsp.internal.Rounding;
import io.dotclock.signal.Scale;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.StandardParameters;
import java.util.Arrays;

/** From the spectrum of a block that is locked to its carrier, through the Nyquist slope, to the composite signal. */
final class VisionDetector {
    private static final double MIN_RATE_HZ = 12.5e6;

    /** A little less than the narrowest vestige, whose own edge starts within its nominal width. */
    private static final double SLOPE_HZ = 0.6e6;

    private static final double EDGE_HZ = 0.28e6;

    /** That of the recording, doubled or halved until it suits colour. */
    final Ratio rateHz;

    private final Fourier fourier;

    /** The complex gain for each video frequency in the main sideband, and then for the few in the vestige. */
    private final float[] upper;

    private final float[] lower;
    private final float[] row;
    private final float blanking;
    private final float syncDepth;

    /** By how much sync is short, as system L's is so that some carrier is left. */
    private final float shortfall;

    VisionDetector(Tuning tuning, int bins) {
        double binHz = tuning.rateHz().toDouble() / bins;
        fourier = new Fourier((int) Math.ceil(MIN_RATE_HZ / binHz));
        rateHz = tuning.rateHz().times(new Ratio(fourier.length, bins));
        row = new float[fourier.length];
        Envelope envelope = tuning.envelope();
        syncDepth = (float) (Scale.CODES_PER_VOLT
                / 1000.0
                * StandardParameters.of(envelope.lines() == 625 ? Standard.PAL : Standard.NTSC)
                        .levels()
                        .syncMv());
        double gain = syncDepth / (envelope.blanking() - (envelope.positive() ? 0 : envelope.sync()));
        blanking = (float) (gain * envelope.blanking());
        shortfall = envelope.positive() ? (float) Math.max(0, gain * envelope.sync()) : 0;

        double slopeHz = Math.max(binHz, Math.min(SLOPE_HZ, tuning.belowHz()));
        double topHz = Math.min(tuning.videoHz(), rateHz.toDouble() / 2 - 2 * binHz);
        // A television's filters have the group delay that the transmitter corrects for.
        Response response =
                hz -> Phasor.ofTurns(tuning.spec() == null ? 0 : -tuning.spec().correctionTurns(hz))
                        .times(gain
                                * fourier.length
                                / bins
                                * Response.edge(hz, slopeHz, -slopeHz)
                                * Response.edge(Math.abs(hz), topHz - EDGE_HZ, topHz));
        upper = gains(response, binHz, topHz);
        lower = gains(response, -binHz, -slopeHz);
    }

    /** The samples of a block that are good. */
    int blockSamples() {
        return fourier.length - 2 * fourier.length / Subchannel.GUARD_SHARE;
    }

    void detect(float[] bins, short[] into) {
        Arrays.fill(row, 0);
        for (int at = 0; at < upper.length; at += 2) {
            row[at] = bins[at] * upper[at] - bins[at + 1] * upper[at + 1];
            row[at + 1] = bins[at] * upper[at + 1] + bins[at + 1] * upper[at];
        }
        for (int at = 0; at < lower.length; at += 2) {
            int from = -at & (bins.length - 1);
            row[at] += bins[from] * lower[at] - bins[from + 1] * lower[at + 1];
            row[at + 1] -= bins[from] * lower[at + 1] + bins[from + 1] * lower[at];
        }
        row[1] = 0;
        fourier.inverse(row);
        for (int i = 0, first = fourier.length / Subchannel.GUARD_SHARE; i < blockSamples(); i++) {
            float level = row[first + i] - blanking;
            // The receiver takes its gain from sync, so that is given its whole depth.
            float over = level + syncDepth - shortfall;
            if (over < 0.15f * syncDepth) {
                level -= shortfall * Math.min(1, 1.5f - 10 * over / syncDepth);
            }
            into[i] = (short) Rounding.lowBits(
                    Rounding.prepared(Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, level))), Short.SIZE);
        }
    }

    private static float[] gains(Response response, double stepHz, double toHz) {
        float[] gains = new float[2 * (1 + (int) (toHz / stepHz))];
        for (int bin = 0; 2 * bin < gains.length; bin++) {
            Phasor gain = response.at(bin * stepHz);
            gains[2 * bin] = (float) gain.u();
            gains[2 * bin + 1] = (float) gain.v();
        }
        return gains;
    }
}

package io.dotclock.transmission.internal.tape;

import io.dotclock.dsp.internal.Impulse;
import io.dotclock.dsp.internal.LowPass;
import io.dotclock.dsp.internal.Phasor;
import io.dotclock.dsp.internal.Response;
import io.dotclock.dsp.internal.kernel.FloatFir;
import io.dotclock.signal.Standard;
import io.dotclock.signal.Tape;
import io.dotclock.signal.Tape.Part;
import io.dotclock.signal.internal.StandardParameters;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The filters and noise for one tape at one sample rate. It takes too long to make for the signal's thread, and never changes. */
final class TapeDesign {
    /** No filter reaches further. */
    static final double MAX_REACH_US = 2.5;
    /** The level whose frequency the FM channel is modelled around, where the sync tip is 0 and white 1. Bare noise looks like it. */
    static final float CENTRE = 0.7f;

    private static final int OFFSETS = 32;
    private static final double CHANNEL_REACH_US = 0.4;
    private static final double CHANNEL_EDGE_MHZ = 0.9;
    /** The equaliser lifts the lower sideband, to make up for the upper one that the heads lose. */
    private static final double TILT_PER_BAND = 0.9;
    /** A recorder's sharpening is a delay line, so its ringing trails an edge. */
    private static final double SHARPENING_DELAY_US = 0.12;

    final Machine machine;
    final double samplesPerUs;
    final float[] recordTaps;
    final float[] channelRealTaps;
    final float[] channelImaginaryTaps;
    final float[] chromaTaps;
    final Shelf preemphasis;
    final Shelf deemphasis;
    /** Beside a carrier of amplitude 1. */
    final Noise rfNoise;
    /** For each of the two components, where white is 1 above the sync tip. */
    final Noise chromaNoise;

    /** By delay, in steps of a sample divided by {@link #OFFSETS}. */
    private final float[][] playbackTaps = new float[OFFSETS + 1][];

    private final double[] amounts;

    TapeDesign(Tape tape, StandardParameters spec, double samplesPerUs, int maxLength) {

        this.samplesPerUs = samplesPerUs;
        machine = Machine.of(tape.format(), spec.lines());
        amounts = Arrays.stream(Part.values())
                .mapToDouble(part -> machine.amount(tape, part))
                .toArray();
        Machine.FmChannel fm = machine.luma();
        preemphasis = Shelf.preemphasis(fm, samplesPerUs);
        deemphasis = Shelf.deemphasis(fm, samplesPerUs);
        recordTaps = taps(lowPass(fm.videoMhz(), 1.8));
        // SECAM's chroma is FM and twice as wide, and recorders give it a wider filter.
        double chromaMhz = amount(Part.CHROMA_BANDWIDTH) * (spec.standard() == Standard.SECAM ? 2.2 : 1);
        chromaTaps = taps(lowPass(chromaMhz, spec.standard() == Standard.SECAM ? 1.1 : 0.6));
        Arrays.setAll(playbackTaps, offset -> designPlayback(offset / samplesPerUs / OFFSETS));

        int reach = (int) (CHANNEL_REACH_US * samplesPerUs);
        Impulse channel = new Impulse(this::channelGain, -6e6, 6e6, CHANNEL_REACH_US / 1e6);
        channelRealTaps = new float[2 * reach + 1];
        channelImaginaryTaps = new float[2 * reach + 1];
        for (int tap = 0; tap <= 2 * reach; tap++) {
            Phasor weight = channel.at((reach - tap) / samplesPerUs / 1e6).times(1 / samplesPerUs / 1e6);
            channelRealTaps[tap] = (float) weight.u();
            channelImaginaryTaps[tap] = (float) weight.v();
        }

        double white = spec.levels().whiteMv()
                / (spec.levels().whiteMv() + spec.levels().syncMv());
        float[] rfTaps = taps(lowPass(amount(Part.BANDWIDTH), 1.5));
        rfNoise = new Noise(rfTaps, white * share(Part.NOISE) / lumaPerNoise(rfTaps), maxLength);
        chromaNoise = new Noise(chromaTaps, white * share(Part.CHROMA_NOISE) / norm(chromaTaps), maxLength);
    }

    /** With the tape's wear. */
    double amount(Part part) {
        return amounts[part.ordinal()];
    }

    /** The luma's last filter, which also delays it by up to a sample. */
    float[] playbackTaps(double delaySamples) {
        return playbackTaps[(int) Math.round(delaySamples * OFFSETS)];
    }

    /** Of the carrier, for a change in level of 1. */
    double turnsPerSample() {
        return machine.luma().deviationMhz() / samplesPerUs;
    }

    private double share(Part ratioDb) {
        return Response.gain(-amount(ratioDb));
    }

    private Phasor channelGain(double fromCentreHz) {
        Machine.FmChannel fm = machine.luma();
        double mhz = fm.syncTipMhz() + CENTRE * fm.deviationMhz() + fromCentreHz / 1e6;
        double band = Response.edge(mhz, fm.lowMhz() + CHANNEL_EDGE_MHZ, fm.lowMhz() - CHANNEL_EDGE_MHZ)
                * Response.edge(mhz, fm.highMhz() - CHANNEL_EDGE_MHZ, fm.highMhz() + CHANNEL_EDGE_MHZ);
        return new Phasor(band * (1 - TILT_PER_BAND * fromCentreHz / 1e6 / (fm.highMhz() - fm.lowMhz())), 0);
    }

    private float[] designPlayback(double delayUs) {
        float lift = (float) (amount(Part.SHARPNESS) / 100);
        LowPass wide = lowPass(amount(Part.BANDWIDTH), 1.3);
        // Together they delay slow changes by nothing.
        double leadUs = delayUs + lift * SHARPENING_DELAY_US;
        int reach = (int) ((wide.reach() + (1 + lift) * SHARPENING_DELAY_US) * samplesPerUs) + 1;
        float[] taps = taps(wide, leadUs, reach);
        float[] blurred =
                taps(new LowPass(wide.cutoff() / 3, wide.reach(), wide.beta()), leadUs + SHARPENING_DELAY_US, reach);
        for (int tap = 0; tap < taps.length; tap++) {
            taps[tap] += lift * (taps[tap] - blurred[tap]);
        }
        return taps;
    }

    /** The luma's noise for white noise of 1 through a filter. Small noise turns the carrier's phase by its own size. */
    private double lumaPerNoise(float[] taps) {
        float[] playback = playbackTaps(0);
        float[] pulse = new float[2 * (playback.length + taps.length) + (int) (10 * samplesPerUs)];
        for (int tap = 0; tap < taps.length; tap++) {
            pulse[playback.length + tap] += taps[tap];
            pulse[playback.length + tap + 1] -= taps[tap];
        }
        deemphasis.filter(pulse, pulse.length - 3);
        new FloatFir(pulse.length, playback.length).filter(pulse, playback, pulse, pulse.length);
        return norm(pulse) / (2 * Math.PI * turnsPerSample());
    }

    private static LowPass lowPass(double mhz, double reachCycles) {
        return new LowPass(mhz, reachCycles / mhz, 3.5);
    }

    private float[] taps(LowPass filter) {
        return taps(filter, 0, (int) (filter.reach() * samplesPerUs));
    }

    private float[] taps(LowPass filter, double delayUs, int reach) {
        double[] exact = IntStream.rangeClosed(-reach, reach)
                .mapToDouble(tap -> filter.at(tap / samplesPerUs + delayUs))
                .toArray();
        double gain = Arrays.stream(exact).sum();
        float[] taps = new float[exact.length];
        for (int tap = 0; tap < taps.length; tap++) {
            taps[tap] = (float) (exact[tap] / gain);
        }
        return taps;
    }

    private static double norm(float[] values) {
        return Math.sqrt(IntStream.range(0, values.length)
                .mapToDouble(i -> values[i] * values[i])
                .sum());
    }
}

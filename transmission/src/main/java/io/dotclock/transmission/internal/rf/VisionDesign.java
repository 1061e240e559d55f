package io.dotclock.transmission.internal.rf;

import io.dotclock.dsp.internal.ComplexFir;
import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.Impulse;
import io.dotclock.dsp.internal.Phasor;
import io.dotclock.dsp.internal.Response;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Stereo;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.signal.internal.rf.SystemParameters;
import io.dotclock.transmission.internal.impair.SignalLayout;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The vision carrier's levels and its filter: the vestigial sideband and the pre-correction, scaled so that nothing can overflow. */
final class VisionDesign {
    /** The largest amplitude that is still whole when cut to 8 bits. */
    private static final double FULL_SCALE = 32_600;

    private static final double REACH_SECONDS = 2e-6;
    private static final double EDGE_HZ = 0.62e6;

    /** Sync is the peak in negative modulation, and in positive the chroma of 100% bars goes beyond white. */
    private static final double NEGATIVE_CEILING = 1.02;

    private static final double POSITIVE_CEILING = 1.25;
    private static final int ANGLES = 32;

    /** The filter reads so many samples before one, and one fewer after it. */
    final int reach;

    /** The amplitude of the peak vision carrier. */
    final double peak;

    private final int[] realQ14;
    private final int[] imaginaryQ14;
    private final long gainQ16;
    private final long offsetQ16;
    private final int floor;
    private final int ceiling;

    VisionDesign(SystemParameters spec, Stereo stereo, SignalInfo info, SignalLayout layout) {
        double rateHz = info.rateHz().toDouble();
        reach = (int) Math.ceil(REACH_SECONDS * rateHz);
        Phasor[] taps = taps(spec, stereo, rateHz, reach);
        double sum = Arrays.stream(taps).mapToDouble(Phasor::u).sum();
        realQ14 = Fixed.weights(Arrays.stream(taps).mapToDouble(Phasor::u).toArray(), (1 << ComplexFir.BITS) / sum);
        imaginaryQ14 =
                Fixed.weights(Arrays.stream(taps).mapToDouble(Phasor::v).toArray(), (1 << ComplexFir.BITS) / sum);

        SystemParameters.Vision vision = spec.vision();
        double top = vision.isPositive() ? POSITIVE_CEILING : NEGATIVE_CEILING;
        peak = Math.floor(FULL_SCALE / (worstAmplitude(vision.floor(), top) + SoundCarriers.peak(spec, stereo)));
        StandardParameters.Levels levels =
                StandardParameters.of(info.standard()).levels();
        double perMv = peak * (vision.white() - vision.sync()) / (levels.syncMv() + levels.whiteMv());
        gainQ16 = Math.round(0x1p16 * perMv / layout.codesPerMv());
        offsetQ16 = Math.round(0x1p16
                * (0.5
                        + peak * vision.sync()
                        + perMv * (levels.syncMv() - layout.blankingCode() / layout.codesPerMv())));
        floor = (int) Math.ceil(peak * vision.floor());
        ceiling = (int) (peak * top);
    }

    ComplexFir newFilter() {
        return new ComplexFir(realQ14, imaginaryQ14);
    }

    /** The carrier's amplitude for each sample of the composite signal. */
    void amplitudes(short[] video, int[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = Math.max(floor, Math.min(ceiling, (int) ((video[i] * gainQ16 + offsetQ16) >> 16)));
        }
    }

    private static Phasor[] taps(SystemParameters spec, Stereo stereo, double rateHz, int reach) {
        // Each edge starts a little within the band, where a receiver's own filter has begun to fall.
        double lowHz = -spec.vision().vestigeHz() - 0.92 * EDGE_HZ;
        double highHz = Math.min(spec.vision().mainHz() + 0.65 * EDGE_HZ, spec.soundFromHz(stereo)) + 0.2 * EDGE_HZ;
        Impulse impulse = new Impulse(
                hz -> Phasor.ofTurns(spec.correctionTurns(hz))
                        .times(Response.edge(hz, lowHz + EDGE_HZ, lowHz) * Response.edge(hz, highHz - EDGE_HZ, highHz)),
                lowHz,
                highHz,
                REACH_SECONDS);
        return IntStream.range(0, 2 * reach)
                .mapToObj(tap -> impulse.at((reach - tap) / rateHz))
                .toArray(Phasor[]::new);
    }

    /** The most that any picture between two levels can make, in any direction. */
    private double worstAmplitude(double lowest, double highest) {
        return IntStream.range(0, ANGLES)
                        .mapToObj(angle -> Phasor.ofTurns((double) angle / ANGLES))
                        .mapToDouble(way -> IntStream.range(0, realQ14.length)
                                .mapToDouble(tap -> realQ14[tap] * way.u() + imaginaryQ14[tap] * way.v())
                                .map(weight -> weight * (weight > 0 ? highest : lowest))
                                .sum())
                        .max()
                        .orElseThrow()
                / (1 << ComplexFir.BITS)
                / StrictMath.cos(Math.PI / ANGLES);
    }
}

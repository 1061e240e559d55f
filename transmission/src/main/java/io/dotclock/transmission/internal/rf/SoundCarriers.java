package io.dotclock.transmission.internal.rf;

import io.dotclock.dsp.Ratio;
import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.Response;
import io.dotclock.signal.Stereo;
import io.dotclock.signal.internal.rf.SystemParameters;
import io.dotclock.signal.internal.sound.SoundTrack;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongToIntFunction;

/** The sound carriers of a channel. */
final class SoundCarriers {
    private static final int POINTS_PER_MS = 192;

    /** A2's pilot needs more. */
    private static final int A2_POINTS_PER_MS = 384;

    private static final double PILOT_DEVIATION_HZ = 2500;

    private SoundCarriers() {}

    /** The most that they add up to, as a share of the peak vision carrier. */
    static double peak(SystemParameters spec, Stereo stereo) {
        return Response.gain(spec.sound().decibels())
                        * (spec.sound().deviationHz() == 0 ? 1 + SystemParameters.AM_DEPTH : 1)
                + switch (stereo) {
                    case OFF -> 0;
                    case NICAM ->
                        NicamCarrier.CREST
                                * Response.gain(
                                        Objects.requireNonNull(spec.nicam()).decibels());
                    case A2 -> Response.gain(SystemParameters.A2_DECIBELS);
                };
    }

    static List<Carrier> of(SystemParameters spec, Stereo stereo, double visionPeak, SoundTrack track, Ratio rateHz) {
        SystemParameters.Sound sound = spec.sound();
        int pointRateHz = 1000 * (stereo == Stereo.A2 ? A2_POINTS_PER_MS : POINTS_PER_MS);
        SoundFeed feed = new SoundFeed(
                track,
                hz -> Emphasis.firstOrder(hz, sound.emphasisSeconds()).times(1 / droop(hz, pointRateHz)),
                pointRateHz / 1000,
                stereo == Stereo.A2 ? new int[] {SoundFeed.MIDDLE, SoundFeed.RIGHT} : new int[] {SoundFeed.MIDDLE});
        double amplitude = visionPeak * Response.gain(sound.decibels());
        List<Carrier> carriers = new ArrayList<>();
        carriers.add(
                sound.deviationHz() == 0
                        ? new AmCarrier(sound.hz(), amplitude, feed, rateHz)
                        : new FmCarrier(
                                sound.hz(),
                                amplitude,
                                sound.deviationHz(),
                                point -> feed.at(0, point),
                                pointRateHz,
                                rateHz));
        if (stereo == Stereo.A2) {
            LongToIntFunction pilot = pilot(PILOT_DEVIATION_HZ / sound.deviationHz(), pointRateHz);
            carriers.add(new FmCarrier(
                    Objects.requireNonNull(spec.a2Hz()),
                    visionPeak * Response.gain(SystemParameters.A2_DECIBELS),
                    sound.deviationHz(),
                    point -> feed.at(1, point) + pilot.applyAsInt(point),
                    pointRateHz,
                    rateHz));
        } else if (stereo == Stereo.NICAM) {
            SystemParameters.Nicam nicam = Objects.requireNonNull(spec.nicam());
            carriers.add(new NicamCarrier(nicam, visionPeak * Response.gain(nicam.decibels()), track, rateHz));
        }
        return carriers;
    }

    /** A2's pilot, modulated to 50% with the tone that means stereo. */
    private static LongToIntFunction pilot(double shareOfFullScale, int pointRateHz) {
        int[] pilot = Carrier.wave(0x1p15 * shareOfFullScale / droop(SystemParameters.A2_PILOT_HZ, pointRateHz));
        int[] toneQ15 = Carrier.wave(0x1p14);
        int pilotStep = Fixed.phase(SystemParameters.A2_PILOT_HZ / pointRateHz);
        int toneStep = Fixed.phase(SystemParameters.A2_STEREO_TONE_HZ / pointRateHz);
        return point -> Fixed.timesQ15(
                pilot[((int) point * pilotStep) >>> Carrier.PHASE_SHIFT] >> 16,
                (1 << 15) + (toneQ15[((int) point * toneStep) >>> Carrier.PHASE_SHIFT] >> 16));
    }

    /** What straight lines between points leave of a tone. */
    private static double droop(double hz, int pointRateHz) {
        return StrictMath.pow(Response.held(hz / pointRateHz), 2);
    }
}

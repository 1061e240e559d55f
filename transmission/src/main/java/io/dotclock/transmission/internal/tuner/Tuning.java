package io.dotclock.transmission.internal.tuner;

import io.dotclock.dsp.Ratio;
import io.dotclock.dsp.internal.Phasor;
import io.dotclock.signal.Stereo;
import io.dotclock.signal.TvSystem;
import io.dotclock.signal.internal.rf.SystemParameters;
import org.jspecify.annotations.Nullable;

/**
 * What a recording holds, as found at its start.
 *
 * @param carrierHz where the vision carrier lies in the recording
 * @param mirrored whether the channel runs down from there
 * @param offset the tuner's own spike at 0 Hz
 * @param spec null if there is no sound carrier to tell the system by
 * @param a2Hz the second FM carrier, if there is one
 * @param aboveHz how far from the carrier the recording holds the main sideband, and {@code belowHz} the other
 * @param sidebandDb how much weaker the colour subcarrier is in the vestige; null if that cannot be told
 * @param spectrumDb against the peak vision carrier, upright, in steps of {@link #SPECTRUM_STEP_HZ} from {@code belowHz} under it
 */
public record Tuning(
        Ratio rateHz,
        double carrierHz,
        boolean mirrored,
        Phasor offset,
        Envelope envelope,
        @Nullable SystemParameters spec,
        boolean nicam,
        @Nullable Double a2Hz,
        double aboveHz,
        double belowHz,
        @Nullable Double sidebandDb,
        double[] spectrumDb) {
    public static final double SPECTRUM_STEP_HZ = 20e3;

    /** The system whose levels apply, even if its sound is missing. */
    public SystemParameters nearestSystem() {
        return spec != null
                ? spec
                : SystemParameters.of(
                        envelope.positive() ? TvSystem.L : envelope.lines() == 525 ? TvSystem.M : TvSystem.G);
    }

    /** The highest video frequency that is free of sound. */
    double videoHz() {
        return Math.min(
                aboveHz,
                spec == null
                        ? SystemParameters.of(TvSystem.K).soundFromHz(Stereo.OFF)
                        : Math.min(
                                spec.soundFromHz(nicam ? Stereo.NICAM : Stereo.OFF),
                                a2Hz == null ? aboveHz : a2Hz - SystemParameters.SOUND_HALF_WIDTH_HZ));
    }

    /** As in {@code system B/G with NICAM}. */
    public String system() {
        String letters = switch (nearestSystem().system()) {
            case B, G -> "B/G";
            case D, K -> "D/K";
            case I, L, M, N -> nearestSystem().system().name();
        };
        return spec == null
                ? (envelope.positive() ? "positive" : "negative") + " modulation"
                : "system " + letters + (nicam ? " with NICAM" : a2Hz != null ? " with A2" : "");
    }
}

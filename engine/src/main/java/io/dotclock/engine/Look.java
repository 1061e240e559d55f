package io.dotclock.engine;

import io.dotclock.chip.Background;
import io.dotclock.chip.PinLevels;
import io.dotclock.signal.internal.Spec;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The colours of a raster whose picture is a row of equal bars, or just one. */
record Look(Tone sync, Tone burst, List<Tone> bars) {
    static Look of(Spec spec, List<Tone> bars) {
        return new Look(
                Tone.flat(-spec.levels().syncMv()),
                Tone.polar(0, spec.burst().peakToPeakMv(), spec.burstDegrees()),
                bars);
    }

    /** A chip's own screen, scaled so that its sync has the standard's depth. Without a background it is black. */
    static Look of(Spec spec, PinLevels pin, @Nullable Background background, boolean burst) {
        Tone fill = background == null
                ? Tone.BLANKING
                : swing(spec, pin, pin.backgroundLowVolts(), pin.backgroundHighVolts(), background.degrees());
        return new Look(
                Tone.flat(-spec.levels().syncMv()),
                burst
                        ? swing(spec, pin, pin.burstLowVolts(), pin.burstHighVolts(), spec.burstDegrees())
                        : Tone.BLANKING,
                List.of(background == Background.GREY ? Tone.flat(fill.lumaMv()) : fill));
    }

    Look scaled(double lumaGain, double chromaGain) {
        UnaryOperator<Tone> scale = tone -> tone.scaled(lumaGain, chromaGain, chromaGain);
        return new Look(
                scale.apply(sync), scale.apply(burst), bars.stream().map(scale).toList());
    }

    /** A chip's level above its pedestal, in the form in which it carries over to any signal. */
    static double inSyncDepths(PinLevels pin, double volts) {
        return (volts - pin.pedestalVolts()) / pin.syncDepthVolts();
    }

    private static Tone swing(Spec spec, PinLevels pin, double lowVolts, double highVolts, double degrees) {
        double lowMv = inSyncDepths(pin, lowVolts) * spec.levels().syncMv();
        double highMv = inSyncDepths(pin, highVolts) * spec.levels().syncMv();
        return Tone.polar((lowMv + highMv) / 2, highMv - lowMv, degrees);
    }
}

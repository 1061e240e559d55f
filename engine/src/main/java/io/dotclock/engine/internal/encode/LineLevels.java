package io.dotclock.engine.internal.encode;

import io.dotclock.chip.Background;
import io.dotclock.chip.PinLevels;
import io.dotclock.signal.internal.StandardParameters;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The colours of a raster whose picture is a row of equal bars, or just one. */
public record LineLevels(YuvLevel sync, YuvLevel burst, List<YuvLevel> bars) {
    public static LineLevels of(StandardParameters spec, List<YuvLevel> bars) {
        return new LineLevels(
                YuvLevel.flat(-spec.levels().syncMv()),
                YuvLevel.polar(
                        0, spec.burst().peakToPeakMv(), spec.colourSystem().burstDegrees()),
                bars);
    }

    /** A chip's own screen, scaled so that its sync has the standard's depth. Without a background it is black. */
    public static LineLevels of(
            StandardParameters spec, PinLevels pin, @Nullable Background background, boolean burst) {
        YuvLevel fill = background == null
                ? YuvLevel.BLANKING
                : swing(spec, pin, pin.backgroundLowVolts(), pin.backgroundHighVolts(), background.degrees());
        return new LineLevels(
                YuvLevel.flat(-spec.levels().syncMv()),
                burst
                        ? swing(
                                spec,
                                pin,
                                pin.burstLowVolts(),
                                pin.burstHighVolts(),
                                spec.colourSystem().burstDegrees())
                        : YuvLevel.BLANKING,
                List.of(background == Background.GREY ? YuvLevel.flat(fill.lumaMv()) : fill));
    }

    public LineLevels scaled(double lumaGain, double chromaGain) {
        UnaryOperator<YuvLevel> scale = yuv -> yuv.scaled(lumaGain, chromaGain, chromaGain);
        return new LineLevels(
                scale.apply(sync), scale.apply(burst), bars.stream().map(scale).toList());
    }

    /** A chip's level above its pedestal, in the form in which it carries over to any signal. */
    public static double inSyncDepths(PinLevels pin, double volts) {
        return (volts - pin.pedestalVolts()) / pin.syncDepthVolts();
    }

    private static YuvLevel swing(
            StandardParameters spec, PinLevels pin, double lowVolts, double highVolts, double degrees) {
        double lowMv = inSyncDepths(pin, lowVolts) * spec.levels().syncMv();
        double highMv = inSyncDepths(pin, highVolts) * spec.levels().syncMv();
        return YuvLevel.polar((lowMv + highMv) / 2, highMv - lowMv, degrees);
    }
}

package io.dotclock.engine.internal.encode;

import io.dotclock.dsp.internal.Fixed;
import io.dotclock.signal.Scale;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.signal.internal.Yuv;

/** One colour as a signal, in millivolts: {@code luma + u · sin θ + v · cos θ}. */
public record YuvLevel(double lumaMv, double uMv, double vMv) {
    public static final YuvLevel BLANKING = flat(0);

    public static YuvLevel flat(double lumaMv) {
        return new YuvLevel(lumaMv, 0, 0);
    }

    /** A subcarrier at a vectorscope angle. */
    public static YuvLevel polar(double lumaMv, double peakToPeakMv, double degrees) {
        double angle = Math.toRadians(degrees);
        return new YuvLevel(lumaMv, peakToPeakMv / 2 * StrictMath.cos(angle), peakToPeakMv / 2 * StrictMath.sin(angle));
    }

    public static YuvLevel of(StandardParameters spec, Yuv colour) {
        double spanMv = spec.levels().whiteMv() - spec.levels().blackMv();
        return new YuvLevel(spec.levels().blackMv() + spanMv * colour.y(), spanMv * colour.u(), spanMv * colour.v());
    }

    public static int codes(double millivolts) {
        return (int) Math.round(millivolts * Scale.CODES_PER_VOLT / 1000);
    }

    YuvLevel scaled(double lumaGain, double uGain, double vGain) {
        return new YuvLevel(lumaMv * lumaGain, uMv * uGain, vMv * vGain);
    }

    public YuvLevel minus(YuvLevel other) {
        return new YuvLevel(lumaMv - other.lumaMv, uMv - other.uMv, vMv - other.vMv);
    }

    int level() {
        return codes(lumaMv);
    }

    int amplitude() {
        return codes(StrictMath.hypot(uMv, vMv));
    }

    int phase() {
        return Fixed.phase(StrictMath.atan2(vMv, uMv) / (2 * Math.PI));
    }
}

package io.dotclock.engine;

import io.dotclock.dsp.internal.Fixed;
import io.dotclock.signal.Scale;
import io.dotclock.signal.internal.Spec;

/** One colour as a signal, in millivolts: {@code luma + u · sin θ + v · cos θ}. */
record Tone(double lumaMv, double uMv, double vMv) {
    static final Tone BLANKING = flat(0);

    static Tone flat(double lumaMv) {
        return new Tone(lumaMv, 0, 0);
    }

    /** A subcarrier at a vectorscope angle. */
    static Tone polar(double lumaMv, double peakToPeakMv, double degrees) {
        double angle = Math.toRadians(degrees);
        return new Tone(lumaMv, peakToPeakMv / 2 * StrictMath.cos(angle), peakToPeakMv / 2 * StrictMath.sin(angle));
    }

    /** From gamma-corrected components, 0 to 1. */
    static Tone ofRgb(Spec spec, double red, double green, double blue) {
        double spanMv = spec.levels().whiteMv() - spec.levels().blackMv();
        double y = Spec.RED_SHARE * red + Spec.GREEN_SHARE * green + Spec.BLUE_SHARE * blue;
        return new Tone(
                spec.levels().blackMv() + spanMv * y,
                spanMv * Spec.U_WEIGHT * (blue - y),
                spanMv * Spec.V_WEIGHT * (red - y));
    }

    static int codes(double millivolts) {
        return (int) Math.round(millivolts * Scale.CODES_PER_VOLT / 1000);
    }

    Tone scaled(double lumaGain, double uGain, double vGain) {
        return new Tone(lumaMv * lumaGain, uMv * uGain, vMv * vGain);
    }

    Tone minus(Tone other) {
        return new Tone(lumaMv - other.lumaMv, uMv - other.uMv, vMv - other.vMv);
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

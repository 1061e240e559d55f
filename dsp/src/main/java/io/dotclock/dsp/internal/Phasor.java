package io.dotclock.dsp.internal;

/** A sine wave, as {@code u · sin θ + v · cos θ}. */
public record Phasor(double u, double v) {
    public static final Phasor ZERO = new Phasor(0, 0);

    public static Phasor ofTurns(double turns) {
        return new Phasor(StrictMath.cos(2 * Math.PI * turns), StrictMath.sin(2 * Math.PI * turns));
    }

    public double amplitude() {
        return Math.sqrt(u * u + v * v);
    }

    public double turns() {
        return StrictMath.atan2(v, u) / (2 * Math.PI);
    }

    public Phasor plus(Phasor other) {
        return new Phasor(u + other.u, v + other.v);
    }

    public Phasor times(double gain) {
        return new Phasor(gain * u, gain * v);
    }

    /** As complex numbers. */
    public Phasor times(Phasor by) {
        return new Phasor(u * by.u - v * by.v, u * by.v + v * by.u);
    }

    public Phasor turned(double turns) {
        return times(ofTurns(turns));
    }
}

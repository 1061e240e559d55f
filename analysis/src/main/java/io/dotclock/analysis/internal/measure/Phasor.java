package io.dotclock.analysis.internal.measure;

/** A sine wave, as {@code u · sin θ + v · cos θ}. */
record Phasor(double u, double v) {
    static final Phasor ZERO = new Phasor(0, 0);

    static Phasor ofTurns(double turns) {
        return new Phasor(Math.cos(2 * Math.PI * turns), Math.sin(2 * Math.PI * turns));
    }

    double amplitude() {
        return Math.hypot(u, v);
    }

    double turns() {
        return Math.atan2(v, u) / (2 * Math.PI);
    }

    Phasor plus(Phasor other) {
        return new Phasor(u + other.u, v + other.v);
    }

    Phasor times(double gain) {
        return new Phasor(gain * u, gain * v);
    }

    Phasor turned(double turns) {
        Phasor by = ofTurns(turns);
        return new Phasor(u * by.u - v * by.v, u * by.v + v * by.u);
    }
}

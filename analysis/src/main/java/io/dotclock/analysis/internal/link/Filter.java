package io.dotclock.analysis.internal.link;

import io.dotclock.dsp.internal.Phasor;

/** The kinds of loss that a link may have. Each has a time, which is about 1 over its corner frequency, and some a second figure. */
enum Filter {
    NONE(0, Double.NaN),
    /** A capacitor across the line. */
    POLE(0.3, Double.NaN),
    /** The skin effect of a long cable, whose loss in dB grows with the root of the frequency. */
    CABLE(0.02, Double.NaN),
    /** The same loss with no shift of phase, as when an equaliser has mended only that. */
    SYMMETRIC_CABLE(0.02, Double.NaN),
    /** A coil and a capacitor; the figure is their damping. */
    RESONANCE(0.3, 1.4),
    /** An equaliser; the figure is its gain far above the corner. */
    SHELF(0.8, 1.1),
    BUTTERWORTH_4(0.3, Double.NaN),
    BUTTERWORTH_6(0.3, Double.NaN),
    /** A digital filter, which shifts no phase; the figure is its order. */
    SYMMETRIC(0.3, 4);

    /** Where a fit starts. The figure is NaN for a kind that has none. */
    final double firstUs;

    final double firstFigure;

    Filter(double firstUs, double firstFigure) {
        this.firstUs = firstUs;
        this.firstFigure = firstFigure;
    }

    Phasor at(double mhz, double us, double figure) {
        double x = mhz * Math.abs(us);
        return switch (this) {
            case NONE -> new Phasor(1, 0);
            case POLE -> inverse(new Phasor(1, x));
            case CABLE -> turned(Math.exp(-Math.sqrt(x)), -Math.sqrt(x));
            case SYMMETRIC_CABLE -> new Phasor(Math.exp(-Math.sqrt(x)), 0);
            case RESONANCE -> section(x, Math.abs(figure));
            case SHELF -> new Phasor(1, figure * x).times(inverse(new Phasor(1, x)));
            case BUTTERWORTH_4 -> section(x, 0.7654).times(section(x, 1.8478));
            case BUTTERWORTH_6 -> section(x, 0.5176).times(section(x, 1.4142)).times(section(x, 1.9319));
            case SYMMETRIC -> new Phasor(1 / Math.sqrt(1 + Math.pow(x, 2 * Math.max(1, figure))), 0);
        };
    }

    /** Whether it is steep enough to ring. */
    boolean rings() {
        return this == RESONANCE || this == BUTTERWORTH_4 || this == BUTTERWORTH_6 || this == SYMMETRIC;
    }

    /** Much faster than {@link Phasor#ofTurns}, which must give the same bits everywhere. */
    static Phasor turned(double gain, double radians) {
        return new Phasor(gain * Math.cos(radians), gain * Math.sin(radians));
    }

    static Phasor inverse(Phasor of) {
        double power = of.u() * of.u() + of.v() * of.v();
        return new Phasor(of.u() / power, -of.v() / power);
    }

    private static Phasor section(double x, double damping) {
        return inverse(new Phasor(1 - x * x, damping * x));
    }
}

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
    /** Ladders of so many poles. The figure is 1 for Butterworth's, and less for Chebyshev's. */
    LADDER_3(0.3, 1),
    LADDER_4(0.3, 1),
    LADDER_5(0.3, 0.7),
    LADDER_7(0.3, 0.7),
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
            case RESONANCE -> inverse(new Phasor(1 - x * x, Math.abs(figure) * x));
            case SHELF -> new Phasor(1, figure * x).times(inverse(new Phasor(1, x)));
            case LADDER_3 -> ladder(3, x, figure);
            case LADDER_4 -> ladder(4, x, figure);
            case LADDER_5 -> ladder(5, x, figure);
            case LADDER_7 -> ladder(7, x, figure);
            case SYMMETRIC -> new Phasor(1 / Math.sqrt(1 + Math.pow(x, 2 * Math.max(1, figure))), 0);
        };
    }

    /** Whether it is steep enough to ring. */
    boolean rings() {
        return switch (this) {
            case NONE, POLE, CABLE, SYMMETRIC_CABLE, SHELF -> false;
            case RESONANCE, LADDER_3, LADDER_4, LADDER_5, LADDER_7, SYMMETRIC -> true;
        };
    }

    /** Much faster than {@link Phasor#ofTurns}, which must give the same bits everywhere. */
    static Phasor turned(double gain, double radians) {
        return new Phasor(gain * Math.cos(radians), gain * Math.sin(radians));
    }

    static Phasor inverse(Phasor of) {
        double power = of.u() * of.u() + of.v() * of.v();
        return new Phasor(of.u() / power, -of.v() / power);
    }

    /** The poles lie on half an ellipse, which is so wide for a height of 1. */
    private static Phasor ladder(int poles, double x, double width) {
        Phasor below = new Phasor(1, poles % 2 == 1 ? x / Math.abs(width) : 0);
        for (int pair = 0; pair < poles / 2; pair++) {
            double sine = Math.sin(Math.PI * (2 * pair + 1) / (2 * poles));
            double square = 1 - sine * sine * (1 - width * width);
            below = below.times(new Phasor(1 - x * x / square, 2 * Math.abs(width) * sine * x / square));
        }
        return inverse(below);
    }
}

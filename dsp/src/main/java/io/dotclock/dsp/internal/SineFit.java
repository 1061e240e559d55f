package io.dotclock.dsp.internal;

import java.util.function.IntToDoubleFunction;

/**
 * A level and a sine wave, fitted to evenly spaced values by least squares.
 *
 * @param residue the sum of the squares of what the fit leaves over
 */
public record SineFit(double level, Phasor wave, double residue) {
    /** Nearer than this to half the rate, a wave cannot be told from its image. */
    private static final double MAX_TURNS_PER_VALUE = 0.47;

    /** To the values in {@code [from, to)}, with θ at {@code firstTurns} for the first. Too fast a wave leaves only the level. */
    public static SineFit of(IntToDoubleFunction values, int from, int to, double firstTurns, double turnsPerValue) {
        Phasor step = Phasor.ofTurns(turnsPerValue);
        double sin = StrictMath.sin(2 * Math.PI * firstTurns);
        double cos = StrictMath.cos(2 * Math.PI * firstTurns);
        // Sums of the sine, the cosine and the values, and of their products.
        double s = 0, c = 0, x = 0, ss = 0, sc = 0, xs = 0, xc = 0, xx = 0;
        for (int i = from; i < to; i++) {
            double value = values.applyAsDouble(i);
            s += sin;
            c += cos;
            x += value;
            ss += sin * sin;
            sc += sin * cos;
            xs += value * sin;
            xc += value * cos;
            xx += value * value;
            double nextSin = sin * step.u() + cos * step.v();
            cos = cos * step.u() - sin * step.v();
            sin = nextSin;
        }
        // Taking the means out of the sums of products removes the level from the problem.
        int count = to - from;
        double cc = count - ss - c * c / count;
        ss -= s * s / count;
        sc -= s * c / count;
        xs -= x * s / count;
        xc -= x * c / count;
        xx -= x * x / count;
        double determinant = ss * cc - sc * sc;
        Phasor wave = turnsPerValue > MAX_TURNS_PER_VALUE
                ? Phasor.ZERO
                : new Phasor((xs * cc - xc * sc) / determinant, (xc * ss - xs * sc) / determinant);
        return new SineFit(
                (x - wave.u() * s - wave.v() * c) / count, wave, Math.max(0, xx - wave.u() * xs - wave.v() * xc));
    }
}

package io.dotclock.dsp.internal;

/** Fits {@code level + ofSine · sin θ + ofCosine · cos θ} to evenly spaced values, by least squares. It can be used again. */
public final class SineFit {
    private double stepSin;
    private double stepCos;
    private double sin;
    private double cos;
    private int count;

    // Sums of the sine, the cosine and the values, and of their products.
    private double s;
    private double c;
    private double x;
    private double ss;
    private double sc;
    private double xs;
    private double xc;
    private double xx;

    /** θ is {@code firstTurns} at the first value. */
    public void start(double firstTurns, double turnsPerValue) {
        stepSin = StrictMath.sin(2 * Math.PI * turnsPerValue);
        stepCos = StrictMath.cos(2 * Math.PI * turnsPerValue);
        sin = StrictMath.sin(2 * Math.PI * firstTurns);
        cos = StrictMath.cos(2 * Math.PI * firstTurns);
        count = 0;
        s = c = x = ss = sc = xs = xc = xx = 0;
    }

    public void add(double value) {
        count++;
        s += sin;
        c += cos;
        x += value;
        ss += sin * sin;
        sc += sin * cos;
        xs += value * sin;
        xc += value * cos;
        xx += value * value;
        double nextSin = sin * stepCos + cos * stepSin;
        cos = cos * stepCos - sin * stepSin;
        sin = nextSin;
    }

    public double ofSine() {
        return (centred(xs, x, s) * centred(count - ss, c, c) - centred(xc, x, c) * centred(sc, s, c)) / determinant();
    }

    public double ofCosine() {
        return (centred(xc, x, c) * centred(ss, s, s) - centred(xs, x, s) * centred(sc, s, c)) / determinant();
    }

    public double level() {
        return (x - ofSine() * s - ofCosine() * c) / count;
    }

    public double mean() {
        return x / count;
    }

    /** The sum of the squares of what the fit leaves over. */
    public double residue() {
        return Math.max(0, centred(xx, x, x) - ofSine() * centred(xs, x, s) - ofCosine() * centred(xc, x, c));
    }

    private double determinant() {
        return centred(ss, s, s) * centred(count - ss, c, c) - centred(sc, s, c) * centred(sc, s, c);
    }

    /** Taking the means out of a sum of products removes the level from the problem. */
    private double centred(double products, double one, double other) {
        return products - one * other / count;
    }
}

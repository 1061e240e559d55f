package io.dotclock.dsp.internal;

/** A filter's complex gain by frequency, with the real part as {@code u} and the imaginary part as {@code v}. */
@FunctionalInterface
public interface Response {
    Phasor at(double hz);

    /** The factor on an amplitude. */
    static double gain(double decibels) {
        return StrictMath.pow(10, decibels / 20);
    }

    /** A raised cosine from 1 at one frequency to 0 at another, which may lie on either side. */
    static double edge(double hz, double passHz, double stopHz) {
        return (1 + StrictMath.cos(Math.PI * Math.max(0, Math.min(1, (hz - passHz) / (stopHz - passHz))))) / 2;
    }

    /** The root raised cosine that each end of a link has, for symbols at a rate. */
    static double rootRaisedCosine(double hz, double symbolRateHz, double rollOff) {
        return Math.sqrt(edge(Math.abs(hz), symbolRateHz * (1 - rollOff) / 2, symbolRateHz * (1 + rollOff) / 2));
    }

    /** The gain of holding each sample until the next. */
    static double held(double cyclesPerSample) {
        return cyclesPerSample == 0
                ? 1
                : Math.abs(StrictMath.sin(Math.PI * cyclesPerSample) / (Math.PI * cyclesPerSample));
    }
}

package io.dotclock.dsp.internal;

import java.util.function.IntToDoubleFunction;

/**
 * A sine wave whose frequency is only roughly known, from the step of phase between the two halves of a stretch.
 *
 * @param fall how far the amplitude of the first half is above the mean, and that of the second below it
 * @param noisePower what the square of the amplitude would be on average, if there were only the noise that the fits left over
 */
public record ToneFit(double turnsPerValue, double amplitude, double fall, double noisePower) {
    /** The guess must be right to within a turn over the values in {@code [from, to)}. */
    public static ToneFit of(IntToDoubleFunction values, int from, int to, double guessTurnsPerValue) {
        return refined(
                values,
                from,
                (to - from) / 2,
                refined(values, from, (to - from) / 2, guessTurnsPerValue).turnsPerValue);
    }

    private static ToneFit refined(IntToDoubleFunction values, int from, int half, double turnsPerValue) {
        SineFit first = SineFit.of(values, from, from + half, 0, turnsPerValue);
        SineFit second = SineFit.of(values, from + half, from + 2 * half, half * turnsPerValue, turnsPerValue);
        return new ToneFit(
                turnsPerValue
                        + Fixed.wrapped(second.wave().turns() - first.wave().turns()) / half,
                (first.wave().amplitude() + second.wave().amplitude()) / 2,
                (first.wave().amplitude() - second.wave().amplitude()) / 2,
                2 * (first.residue() + second.residue()) / (half * (half - 3.0)));
    }
}

package io.dotclock.dsp;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** An exact fraction in lowest terms. Arithmetic never rounds: a result that does not fit throws. */
public record Ratio(long numerator, long denominator) implements Comparable<Ratio> {
    public Ratio {
        if (denominator <= 0) {
            throw new IllegalArgumentException("a ratio needs a positive denominator, not " + denominator);
        }
        long common = big(numerator).gcd(big(denominator)).longValue();
        numerator /= common;
        denominator /= common;
    }

    public static Ratio of(long whole) {
        return new Ratio(whole, 1);
    }

    public static Ratio of(BigDecimal decimal) {
        BigDecimal scaled = decimal.setScale(Math.max(0, decimal.scale()), RoundingMode.UNNECESSARY);
        return reduced(scaled.unscaledValue(), BigInteger.TEN.pow(scaled.scale()));
    }

    public Ratio times(Ratio factor) {
        return reduced(
                big(numerator).multiply(big(factor.numerator)), big(denominator).multiply(big(factor.denominator)));
    }

    public Ratio times(long factor) {
        return times(of(factor));
    }

    /** The divisor must be positive. */
    public Ratio dividedBy(Ratio divisor) {
        return times(new Ratio(/* numerator= */ divisor.denominator, /* denominator= */ divisor.numerator));
    }

    /** This times {@code count}, rounded to a whole number; the product itself need not fit a ratio. */
    public long times(long count, RoundingMode rounding) {
        return times(of(count), rounding);
    }

    /** The same for any factor. */
    public long times(Ratio factor, RoundingMode rounding) {
        return new BigDecimal(big(numerator).multiply(big(factor.numerator)))
                .divide(new BigDecimal(big(denominator).multiply(big(factor.denominator))), 0, rounding)
                .longValueExact();
    }

    public double toDouble() {
        return (double) numerator / denominator;
    }

    @Override
    public int compareTo(Ratio other) {
        return big(numerator)
                .multiply(big(other.denominator))
                .compareTo(big(other.numerator).multiply(big(denominator)));
    }

    /** {@code 13500000} or {@code 157500000/11}. */
    @Override
    public String toString() {
        return denominator == 1 ? Long.toString(numerator) : numerator + "/" + denominator;
    }

    private static Ratio reduced(BigInteger numerator, BigInteger denominator) {
        BigInteger common = numerator.gcd(denominator);
        return new Ratio(
                numerator.divide(common).longValueExact(),
                denominator.divide(common).longValueExact());
    }

    private static BigInteger big(long value) {
        return BigInteger.valueOf(value);
    }
}

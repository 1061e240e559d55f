package io.dotclock.dsp.internal;

import io.dotclock.dsp.Ratio;
import java.math.BigInteger;

/**
 * Counts in steps of an exact ratio. The count is a whole part and a 32-bit binary fraction; what falls below the
 * fraction is carried too, so there is no drift, and stepping n times equals seeking to n.
 */
public final class RatioCounter {
    private static final long FRACTION_MASK = 0xFFFF_FFFFL;

    private final Ratio step;
    private final long wholeStep;
    private final long fractionStepQ32;
    private final long remainderStep;

    private long whole;
    private long fractionQ32;
    private long remainder;

    /** Starts at zero. The step must not be negative. */
    public RatioCounter(Ratio step) {
        this.step = step;
        seek(1);
        wholeStep = whole;
        fractionStepQ32 = fractionQ32;
        remainderStep = remainder;
        seek(0);
    }

    public void seek(long steps) {
        BigInteger[] countQ32 = BigInteger.valueOf(step.numerator())
                .multiply(BigInteger.valueOf(steps))
                .shiftLeft(32)
                .divideAndRemainder(BigInteger.valueOf(step.denominator()));
        whole = countQ32[0].shiftRight(32).longValueExact();
        fractionQ32 = countQ32[0].longValue() & FRACTION_MASK;
        remainder = countQ32[1].longValue();
    }

    public void advance() {
        fractionQ32 += fractionStepQ32;
        remainder -= step.denominator() - remainderStep;
        if (remainder >= 0) {
            fractionQ32++;
        } else {
            remainder += step.denominator();
        }
        whole += wholeStep + (fractionQ32 >>> 32);
        fractionQ32 &= FRACTION_MASK;
    }

    public long whole() {
        return whole;
    }

    /** From 0 up to 2³². Cast to {@code int}, it is a phase. */
    public long fractionQ32() {
        return fractionQ32;
    }
}

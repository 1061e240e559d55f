package io.dotclock.analysis.internal.findings;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * One result.
 *
 * @param value null if it could not be measured
 * @param remark then the reason; otherwise where or how it was measured, or empty
 */
public record Reading(Quantity quantity, @Nullable Double value, String remark, Limit limit) {
    /** The value is judged as it is shown, so that the two never seem to disagree. */
    public Limit.@Nullable Status status() {
        return value == null ? null : limit.judge(Double.parseDouble(shown()));
    }

    /** Empty without a value. */
    public String shown() {
        return value == null
                ? ""
                : BigDecimal.valueOf(value)
                        .setScale(quantity.decimals(), RoundingMode.HALF_EVEN)
                        .toPlainString();
    }
}

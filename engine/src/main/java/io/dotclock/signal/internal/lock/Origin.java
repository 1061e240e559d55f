package io.dotclock.signal.internal.lock;

import io.dotclock.dsp.Ratio;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a signal from outside its samples.
 *
 * @param rateHz null unless the true sample rate is known
 * @param faults by field, from 0 at the first sample
 */
public record Origin(@Nullable Ratio rateHz, boolean widescreen, LongFunction<FieldFaults> faults) {
    /**
     * What is wrong with one field.
     *
     * @param padding whether the field stands in for one that is missing
     * @param dropouts threes: the row from 1, the first sample, and the one after the last
     */
    public record FieldFaults(boolean padding, int[] dropouts) {
        static final FieldFaults NONE = new FieldFaults(false, new int[0]);
    }

    public static final Origin UNKNOWN = new Origin(null, false, field -> FieldFaults.NONE);

    public Origin at(Ratio trueRateHz) {
        return new Origin(trueRateHz, widescreen, faults);
    }
}

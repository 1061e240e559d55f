package io.dotclock.analysis;

import io.dotclock.analysis.internal.cause.Diagnosis;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** A fault that lies behind some of the measurements. */
public final class Cause {
    private final Diagnosis.Entry entry;

    Cause(Diagnosis.Entry entry) {
        this.entry = entry;
    }

    /** As in {@code echo} or {@code missing-termination}. */
    public String name() {
        return entry.suspect().name;
    }

    public double amount() {
        return entry.suspect().amount;
    }

    /** That of the amount, as in {@code %}. */
    public String unit() {
        return entry.suspect().unit;
    }

    /** Further figures, by names that carry their units, such as an echo's {@code delay_us}. */
    public Map<String, Double> details() {
        return Collections.unmodifiableMap(entry.suspect().details);
    }

    /** A sentence on what is wrong. */
    public String summary() {
        return entry.suspect().summary();
    }

    /** What to try. */
    public String advice() {
        return entry.suspect().advice();
    }

    /** The names of the failed measurements that it has a part in. There may be none. */
    public List<String> explains() {
        return entry.explains();
    }
}

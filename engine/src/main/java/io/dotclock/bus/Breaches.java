package io.dotclock.bus;

import java.util.ArrayList;
import java.util.List;

/** Counts breaches of the bus timing and keeps the first of each rule, in constant memory. */
public final class Breaches {
    private final long[] counts = new long[Breach.Rule.values().length];
    private final List<Breach> firsts = new ArrayList<>();

    Breaches() {}

    void add(Breach.Rule rule, long atNanos, long measured, long minimum) {
        if (counts[rule.ordinal()]++ == 0) {
            firsts.add(new Breach(rule, atNanos, measured, minimum));
        }
    }

    public long count(Breach.Rule rule) {
        return counts[rule.ordinal()];
    }

    /** The first breach of each rule that was broken, in order of time. */
    public List<Breach> firsts() {
        return List.copyOf(firsts);
    }
}

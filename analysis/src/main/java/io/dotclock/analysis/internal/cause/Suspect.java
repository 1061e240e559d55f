package io.dotclock.analysis.internal.cause;

import java.util.ArrayList;
import java.util.Formatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A fault that has been found, with how far it could move each measurement. */
public final class Suspect {
    private record Reach(String names, double most) {}

    /** That of {@code --impair}, where it has one. */
    public final String name;

    public final double amount;
    public final String unit;

    /** Further figures, by names that carry their units. */
    public final Map<String, Double> details = new LinkedHashMap<>();

    /** How much it matters to a viewer: at 1 it is plain to see. */
    final double gravity;

    private final List<Reach> reaches = new ArrayList<>();
    private String summary = "";
    private String advice = "";

    Suspect(String name, double amount, String unit, double gravity) {
        this.name = name;
        this.amount = amount;
        this.unit = unit;
        this.gravity = gravity;
    }

    /** A sentence on what is wrong. */
    public String summary() {
        return summary;
    }

    /** A sentence or two on what to try. */
    public String advice() {
        return advice;
    }

    Suspect saying(String format, Object... figures) {
        summary = new Formatter(Locale.ROOT).format(format, figures).toString();
        return this;
    }

    Suspect advising(String advice) {
        this.advice = advice;
        return this;
    }

    Suspect detail(String name, double value) {
        details.put(name, value);
        return this;
    }

    /** It can move the measurements whose names match a regular expression by at most so much, in their own unit. */
    Suspect moves(String names, double most) {
        reaches.add(new Reach(names, Math.abs(most)));
        return this;
    }

    /** They measure this very fault. */
    Suspect is(String names) {
        return moves(names, Double.POSITIVE_INFINITY);
    }

    double reach(String measurement) {
        return reaches.stream()
                .filter(reach -> measurement.matches(reach.names))
                .mapToDouble(Reach::most)
                .max()
                .orElse(0);
    }
}

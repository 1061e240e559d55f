package io.dotclock.analysis.internal.measure;

import io.dotclock.analysis.internal.findings.Catalogue;
import io.dotclock.analysis.internal.findings.Curve;
import io.dotclock.analysis.internal.findings.Quantity;
import io.dotclock.analysis.internal.findings.Reading;
import io.dotclock.analysis.internal.findings.ReferenceValues;
import io.dotclock.analysis.internal.findings.TestSignal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Collects values, reasons and curves by name. Whatever is said first of a name stands, so a reason can rule a value out beforehand. */
final class Results {
    final Map<String, List<Curve>> plots = new HashMap<>();

    /** For each kind of test signal, where it was found. */
    final Map<TestSignal, String> found = new LinkedHashMap<>();

    /** The numbers of the lines among those places. */
    final Set<Integer> foundLines = new TreeSet<>();

    private final List<Quantity> quantities;
    private final Map<String, Reading> measurements = new HashMap<>();

    Results(ReferenceValues reference) {
        this(Catalogue.of(reference));
    }

    Results(List<Quantity> quantities) {
        this.quantities = quantities;
    }

    void put(String name, double value) {
        put(name, value, "");
    }

    void put(String name, double value, String remark) {
        Quantity quantity = quantities.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        boolean finite = Double.isFinite(value);
        measurements.putIfAbsent(
                name,
                new Reading(
                        quantity,
                        finite ? value : null,
                        finite ? remark : "the waveform is too distorted to measure",
                        quantity.limit()));
    }

    /** {@code names} is a regular expression. */
    void lack(String names, String reason) {
        quantities.stream()
                .filter(quantity -> quantity.name().matches(names))
                .forEach(quantity -> measurements.putIfAbsent(
                        quantity.name(), new Reading(quantity, null, reason, quantity.limit())));
    }

    void found(TestSignal kind, LineAverage lines) {
        found.put(kind, lines.place());
        if (lines.isOneLine()) {
            foundLines.add(lines.captures().get(0).number);
        }
    }

    void plot(String name, Curve curve) {
        plots.computeIfAbsent(name, unused -> new ArrayList<>()).add(curve);
    }

    List<Reading> all() {
        lack(".*", "the signal is too short");
        return quantities.stream()
                .map(quantity -> Objects.requireNonNull(measurements.get(quantity.name())))
                .toList();
    }

    /** Empty unless it has been measured. */
    Optional<Double> value(String name) {
        return Optional.ofNullable(measurements.get(name)).map(Reading::value);
    }
}

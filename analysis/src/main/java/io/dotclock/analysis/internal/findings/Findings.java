package io.dotclock.analysis.internal.findings;

import io.dotclock.dsp.Ratio;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that was found in a signal.
 *
 * @param interlaced null if the capture is too short to tell
 * @param firstField the place of the first whole frame in the colour sequence, from 1; or 0 if it has none
 * @param found for each kind of test signal, where it lies
 * @param plots by name: line, test_lines, interval, vectors, spectrum, response, group_delay, differential_gain, differential_phase, rf_spectrum and rf_mask
 * @param services for each data service that was found, what is known of it
 */
public record Findings(
        ReferenceValues reference,
        Ratio rateHz,
        @Nullable Boolean interlaced,
        int firstField,
        double seconds,
        Provenance provenance,
        List<Reading> measurements,
        Map<TestSignal, String> found,
        Map<String, List<Curve>> plots,
        Map<String, Map<String, String>> services,
        Link link) {
    public Findings with(Map<String, Map<String, String>> dataServices) {
        return new Findings(
                reference,
                rateHz,
                interlaced,
                firstField,
                seconds,
                provenance,
                measurements,
                found,
                plots,
                dataServices,
                link);
    }

    /** With other limits for some of the measurements, by name. */
    public Findings judgedBy(Map<String, Limit> limits) {
        return new Findings(
                reference,
                rateHz,
                interlaced,
                firstField,
                seconds,
                provenance,
                measurements.stream()
                        .map(each -> new Reading(
                                each.quantity(),
                                each.value(),
                                each.remark(),
                                limits.getOrDefault(each.quantity().name(), each.limit())))
                        .toList(),
                found,
                plots,
                services,
                link);
    }

    /** With further measurements before its own, and further plots. */
    public Findings after(List<Reading> first, Map<String, List<Curve>> morePlots) {
        Map<String, List<Curve>> all = new HashMap<>(plots);
        all.putAll(morePlots);
        return new Findings(
                reference,
                rateHz,
                interlaced,
                firstField,
                seconds,
                provenance,
                Stream.concat(first.stream(), measurements.stream()).toList(),
                found,
                all,
                services,
                link);
    }

    public List<Reading> withStatus(Limit.@Nullable Status status) {
        return measurements.stream()
                .filter(measurement -> measurement.status() == status)
                .toList();
    }
}

package io.dotclock.analysis.internal.measure;

import io.dotclock.dsp.Ratio;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that was found in a signal.
 *
 * @param firstField the place of the first whole frame in the colour sequence, from 1; or 0 if it has none
 * @param found for each kind of test signal, where it lies
 * @param plots by name: line, test_lines, interval, vectors, spectrum, response, differential_gain and differential_phase
 */
public record Analysis(
        Norm norm,
        Ratio rateHz,
        boolean interlaced,
        int firstField,
        double seconds,
        Provenance provenance,
        List<Measurement> measurements,
        Map<String, String> found,
        Map<String, List<Curve>> plots) {

    /** With other limits for some of the measurements, by name. */
    public Analysis judgedBy(Map<String, Limit> limits) {
        return new Analysis(
                norm,
                rateHz,
                interlaced,
                firstField,
                seconds,
                provenance,
                measurements.stream()
                        .map(each -> new Measurement(
                                each.quantity(),
                                each.value(),
                                each.remark(),
                                limits.getOrDefault(each.quantity().name(), each.limit())))
                        .toList(),
                found,
                plots);
    }

    public List<Measurement> withStatus(Limit.@Nullable Status status) {
        return measurements.stream()
                .filter(measurement -> measurement.status() == status)
                .toList();
    }
}

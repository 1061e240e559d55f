package io.dotclock.analysis.internal.report;

import io.dotclock.analysis.internal.measure.Analysis;
import io.dotclock.analysis.internal.measure.Limit;
import io.dotclock.analysis.internal.measure.Measurement;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The phrases that the table and the page share. */
final class Wording {
    private Wording() {}

    static String signal(Analysis analysis) {
        return String.format(
                        Locale.ROOT,
                        "%s, %s, %.0f samples a second%s, %.2f s%s",
                        analysis.norm().standard(),
                        analysis.interlaced() ? "interlaced" : "progressive",
                        analysis.rateHz().toDouble(),
                        analysis.provenance().rateInferred() ? " (inferred)" : "",
                        analysis.seconds(),
                        analysis.firstField() > 0
                                ? ", from field " + analysis.firstField() + " of the colour sequence"
                                : "")
                + (analysis.provenance().calibrated() ? "" : "; levels are referred to sync");
    }

    static String verdict(Analysis analysis) {
        return analysis.withStatus(Limit.Status.PASS).size() + " pass, "
                + analysis.withStatus(Limit.Status.CAUTION).size() + " caution, "
                + analysis.withStatus(Limit.Status.FAIL).size() + " fail, "
                + analysis.withStatus(null).size() + " not measured";
    }

    static String status(Measurement measurement) {
        Limit.Status status = measurement.status();
        return status == null ? "" : status.name().toLowerCase(Locale.ROOT);
    }

    /** The range outside which it fails. */
    static String limit(Limit limit) {
        boolean low = Double.isFinite(limit.failBelow());
        boolean high = Double.isFinite(limit.failAbove());
        if (low && high) {
            return limit.failBelow() == limit.failAbove()
                    ? number(limit.failBelow())
                    : number(limit.failBelow()) + " to " + number(limit.failAbove());
        }
        return low ? "at least " + number(limit.failBelow()) : high ? "at most " + number(limit.failAbove()) : "none";
    }

    static String number(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(5))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** By group, in order.  */
    static Map<String, List<Measurement>> groups(Analysis analysis) {
        return analysis.measurements().stream()
                .collect(Collectors.groupingBy(
                        each -> each.quantity().group(), LinkedHashMap::new, Collectors.toList()));
    }

    /** The reason, if nothing in a group could be measured. */
    static Optional<String> whollyLacking(List<Measurement> group) {
        return group.stream().allMatch(each -> each.value() == null)
                ? Optional.of(
                        group.get(0).remark().startsWith("no test line")
                                ? "no test line"
                                : group.get(0).remark())
                : Optional.empty();
    }
}

package io.dotclock.analysis.internal.report;

import io.dotclock.analysis.internal.findings.Findings;
import io.dotclock.analysis.internal.findings.Limit;
import io.dotclock.analysis.internal.findings.Quantity;
import io.dotclock.analysis.internal.findings.Reading;
import io.dotclock.analysis.internal.findings.TestSignal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The phrases that the table and the page share. */
final class Phrases {
    private Phrases() {}

    static String signal(Findings findings) {
        return String.format(
                        Locale.ROOT,
                        "%s, %s, %.0f samples a second%s, %.2f s%s",
                        findings.reference().standard(),
                        findings.interlaced() == null
                                ? "less than a field"
                                : findings.interlaced() ? "interlaced" : "progressive",
                        findings.rateHz().toDouble(),
                        findings.provenance().rateInferred() ? " (inferred)" : "",
                        findings.seconds(),
                        findings.firstField() > 0
                                ? ", from field " + findings.firstField() + " of the colour sequence"
                                : "")
                + (findings.provenance().calibrated() ? "" : "; levels are referred to sync");
    }

    /** A line for each. */
    static List<String> services(Findings findings) {
        return findings.services().entrySet().stream()
                .map(service -> service.getKey() + ": "
                        + service.getValue().entrySet().stream()
                                .map(fact -> fact.getKey().replace('_', ' ') + " " + fact.getValue())
                                .collect(Collectors.joining("; ")))
                .toList();
    }

    static String verdict(Findings findings) {
        return findings.withStatus(Limit.Status.PASS).size() + " pass, "
                + findings.withStatus(Limit.Status.CAUTION).size() + " caution, "
                + findings.withStatus(Limit.Status.FAIL).size() + " fail, "
                + findings.withStatus(null).size() + " not measured";
    }

    static String status(Reading measurement) {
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
    static Map<String, List<Reading>> groups(Findings findings) {
        return findings.measurements().stream()
                .collect(Collectors.groupingBy(
                        each -> each.quantity().group(), LinkedHashMap::new, Collectors.toList()));
    }

    /** The reason, if nothing in a group could be measured. */
    static Optional<String> whollyLacking(Findings findings, List<Reading> group) {
        if (group.stream().anyMatch(each -> each.value() != null)) {
            return Optional.empty();
        }
        boolean noTestLine = group.get(0).quantity().group().equals(Quantity.TEST_LINES)
                && findings.found().keySet().stream().allMatch(TestSignal::isBars);
        return Optional.of(noTestLine ? "no test line" : group.get(0).remark());
    }
}

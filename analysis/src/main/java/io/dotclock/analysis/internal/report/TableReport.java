package io.dotclock.analysis.internal.report;

import io.dotclock.analysis.internal.findings.Findings;
import io.dotclock.analysis.internal.findings.Limit;
import io.dotclock.analysis.internal.findings.Reading;
import java.util.Locale;
import java.util.Optional;

/** An analysis as plain text. */
public final class TableReport {
    private TableReport() {}

    public static String of(Findings findings) {
        StringBuilder text = new StringBuilder(Phrases.signal(findings)).append('\n');
        text.append(findings.services().isEmpty() ? "" : "\nData in the vertical interval\n");
        Phrases.services(findings)
                .forEach(line -> text.append("  ").append(line).append('\n'));
        Phrases.groups(findings).forEach((name, group) -> {
            Optional<String> lacking = Phrases.whollyLacking(findings, group);
            text.append('\n')
                    .append(name)
                    .append(lacking.map(reason -> ": " + reason).orElse(""))
                    .append('\n');
            if (lacking.isEmpty()) {
                group.forEach(measurement ->
                        text.append(row(measurement).stripTrailing()).append('\n'));
            }
        });
        return text.append('\n').append(Phrases.verdict(findings)).append('\n').toString();
    }

    private static String row(Reading each) {
        if (each.value() == null) {
            return String.format(
                    Locale.ROOT, "  %-23s %9s %-7s %s", each.quantity().name(), "-", "", each.remark());
        }
        String status = each.status() == Limit.Status.PASS
                ? "pass"
                : Phrases.status(each).toUpperCase(Locale.ROOT);
        return String.format(
                Locale.ROOT,
                "  %-23s %9s %-7s %-8s %-17s %s",
                each.quantity().name(),
                each.shown(),
                each.quantity().unit(),
                status,
                Phrases.limit(each.limit()),
                each.remark());
    }
}

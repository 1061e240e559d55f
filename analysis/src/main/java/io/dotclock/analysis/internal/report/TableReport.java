package io.dotclock.analysis.internal.report;

import io.dotclock.analysis.internal.cause.Diagnosis;
import io.dotclock.analysis.internal.findings.Findings;
import io.dotclock.analysis.internal.findings.Limit;
import io.dotclock.analysis.internal.findings.Reading;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** An analysis as plain text. */
public final class TableReport {
    private static final int WIDTH = 100;

    private TableReport() {}

    public static String of(Findings findings, Diagnosis diagnosis) {
        StringBuilder text =
                new StringBuilder(Phrases.signal(findings)).append('\n').append(causes(diagnosis));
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

    /** Without advice, groups or remarks. */
    public static String brief(Findings findings, Diagnosis diagnosis, Set<String> names) {
        StringBuilder text = new StringBuilder(Phrases.signal(findings))
                .append('\n')
                .append(Phrases.verdict(findings))
                .append("\n\n");
        diagnosis
                .causes()
                .forEach(cause -> text.append(cause.suspect().summary()).append('\n'));
        text.append(diagnosis.causes().isEmpty() ? "No cause of a fault was found.\n\n" : "\n");
        findings.measurements().stream()
                .filter(each -> names.contains(each.quantity().name()))
                .map(each -> new Reading(each.quantity(), each.value(), "", each.limit()))
                .forEach(each -> text.append(row(each).stripTrailing()).append('\n'));
        return text.toString();
    }

    private static String causes(Diagnosis diagnosis) {
        StringBuilder text = new StringBuilder();
        int rank = 0;
        for (Diagnosis.Entry cause : diagnosis.causes()) {
            text.append(wrapped("  " + ++rank + ". ", cause.suspect().summary()))
                    .append(wrapped("     ", cause.suspect().advice()))
                    .append(
                            cause.explains().isEmpty()
                                    ? ""
                                    : wrapped("     Explains: ", String.join(", ", cause.explains())));
        }
        text.append(
                diagnosis.unexplained().isEmpty()
                        ? ""
                        : wrapped("  Unexplained: ", String.join(", ", diagnosis.unexplained())));
        return (text.isEmpty() ? "\nWhat is wrong: nothing found\n" : "\nWhat is wrong\n" + text)
                + (diagnosis.doubt().isEmpty() ? "" : wrapped("  ", diagnosis.doubt()));
    }

    /** Further lines are indented as far as the lead is long. */
    private static String wrapped(String lead, String words) {
        return lead
                + words.replaceAll("(.{1," + (WIDTH - lead.length()) + "})( |$)", "$1\n" + " ".repeat(lead.length()))
                        .stripTrailing()
                + "\n";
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

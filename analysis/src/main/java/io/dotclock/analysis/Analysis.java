package io.dotclock.analysis;

import io.dotclock.analysis.internal.cause.Diagnosis;
import io.dotclock.analysis.internal.findings.Findings;
import io.dotclock.analysis.internal.report.HtmlReport;
import io.dotclock.analysis.internal.report.JsonReport;
import io.dotclock.analysis.internal.report.TableReport;
import io.dotclock.formats.internal.Png;
import io.dotclock.signal.Standard;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** All that was measured in a signal. It cannot be changed. */
public final class Analysis {
    private final Findings findings;
    private final Diagnosis diagnosis;
    private final int[] rgb;
    private final int width;

    Analysis(Findings findings, int[] rgb, int width) {
        this.findings = findings;
        diagnosis = Diagnosis.of(findings);
        this.rgb = rgb;
        this.width = width;
    }

    /** The one that the signal was held against. */
    public Standard standard() {
        return findings.reference().standard();
    }

    /** What is wrong, the most important first. A clean signal has none. */
    public List<Cause> causes() {
        return diagnosis.causes().stream().map(Cause::new).toList();
    }

    /** The names of the failed measurements that no cause accounts for. */
    public List<String> unexplained() {
        return diagnosis.unexplained();
    }

    /** Every one that the standard has, measured or not, in the order of the table. */
    public List<Measurement> measurements() {
        return findings.measurements().stream().map(Measurement::new).toList();
    }

    /**
     * The measurement of a name.
     *
     * @throws IllegalArgumentException if the standard has none of this name
     */
    public Measurement measurement(String name) {
        return measurements().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(standard() + " has no measurement " + name));
    }

    /** The data services that were found, such as {@code vitc}, each with what is known of it by name, such as {@code timecode}. */
    public Map<String, Map<String, String>> services() {
        return findings.services().entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, service -> Map.copyOf(service.getValue())));
    }

    /** Plain text, for a terminal. */
    public String toTable() {
        return TableReport.of(findings, diagnosis);
    }

    /** For one screen: a line for each cause, and only the measurements of these names. */
    public String toBriefTable(Set<String> names) {
        return TableReport.brief(findings, diagnosis, names);
    }

    public String toJson() {
        return JsonReport.of(findings, diagnosis);
    }

    /** One web page that needs nothing else, with the first picture and the plots. */
    public String toHtml(String title) throws IOException {
        return HtmlReport.of(findings, diagnosis, title, rgb.length == 0 ? new byte[0] : Png.encode(rgb, width));
    }
}

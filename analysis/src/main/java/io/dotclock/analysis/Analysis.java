package io.dotclock.analysis;

import io.dotclock.analysis.internal.findings.Findings;
import io.dotclock.analysis.internal.report.HtmlReport;
import io.dotclock.analysis.internal.report.JsonReport;
import io.dotclock.analysis.internal.report.TableReport;
import io.dotclock.formats.internal.Png;
import io.dotclock.signal.Standard;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** All that was measured in a signal. It cannot be changed. */
public final class Analysis {
    private final Findings findings;
    private final int[] rgb;
    private final int width;

    Analysis(Findings findings, int[] rgb, int width) {
        this.findings = findings;
        this.rgb = rgb;
        this.width = width;
    }

    /** The one that the signal was held against. */
    public Standard standard() {
        return findings.reference().standard();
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
        return TableReport.of(findings);
    }

    public String toJson() {
        return JsonReport.of(findings);
    }

    /** One web page that needs nothing else, with the first picture and the plots. */
    public String toHtml(String title) throws IOException {
        return HtmlReport.of(findings, title, rgb.length == 0 ? new byte[0] : Png.encode(rgb, width));
    }
}

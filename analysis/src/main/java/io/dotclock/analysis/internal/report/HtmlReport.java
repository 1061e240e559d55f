package io.dotclock.analysis.internal.report;

import com.github.mustachejava.DefaultMustacheFactory;
import io.dotclock.analysis.internal.cause.Diagnosis;
import io.dotclock.analysis.internal.findings.Curve;
import io.dotclock.analysis.internal.findings.Findings;
import io.dotclock.analysis.internal.findings.Limit;
import io.dotclock.analysis.internal.findings.Reading;
import io.dotclock.analysis.internal.findings.ReferenceValues;
import io.dotclock.analysis.internal.findings.TestSignal;
import io.dotclock.signal.internal.ColourBar;
import io.dotclock.signal.internal.ColourSystem;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An analysis as one web page that needs nothing else. The template escapes every value, and the page has no script. */
public final class HtmlReport {
    private static final int WIDE = 1080;
    private static final int NARROW = 354;

    private final Findings findings;
    private final List<Map<String, Object>> screens = new ArrayList<>();

    private HtmlReport(Findings findings) {
        this.findings = findings;
    }

    /** {@code png} is the decoded picture, or empty. */
    public static String of(Findings findings, Diagnosis diagnosis, String name, byte[] png) {
        HtmlReport report = new HtmlReport(findings);
        report.drawChannel();
        report.drawWaveforms();
        report.drawResponses();
        Map<String, Object> page = Map.of(
                "name",
                name,
                "signal",
                Phrases.signal(findings),
                "verdict",
                Phrases.verdict(findings),
                "services",
                Phrases.services(findings),
                "failed",
                !findings.withStatus(Limit.Status.FAIL).isEmpty(),
                "failures",
                findings.withStatus(Limit.Status.FAIL).stream()
                        .map(HtmlReport::row)
                        .toList(),
                "picture",
                Base64.getEncoder().encodeToString(png),
                "vectorscope",
                findings.reference().colourSystem() == ColourSystem.SECAM ? false : report.vectorscope(),
                "screens",
                report.screens,
                "groups",
                Phrases.groups(findings).entrySet().stream()
                        .map(group -> Map.of(
                                "title", group.getKey(),
                                "lacking",
                                        Phrases.whollyLacking(findings, group.getValue())
                                                .orElse(""),
                                "rows",
                                        group.getValue().stream()
                                                .map(HtmlReport::row)
                                                .toList()))
                        .toList());
        StringWriter html = new StringWriter();
        new DefaultMustacheFactory("io/dotclock/analysis/internal/report")
                .compile("page.html")
                .execute(html, new Object[] {page, causes(diagnosis)});
        return html.toString();
    }

    private static Map<String, Object> causes(Diagnosis diagnosis) {
        return Map.of(
                "causes",
                diagnosis.causes().stream()
                        .map(cause -> Map.of(
                                "summary",
                                cause.suspect().summary(),
                                "advice",
                                cause.suspect().advice(),
                                "explains",
                                String.join(", ", cause.explains())))
                        .toList(),
                "unexplained",
                String.join(", ", diagnosis.unexplained()),
                "doubt",
                diagnosis.doubt());
    }

    private static Map<String, Object> row(Reading each) {
        return Map.of(
                "quantity",
                each.quantity().name(),
                "value",
                each.shown(),
                "unit",
                each.value() == null ? "" : each.quantity().unit(),
                "status",
                Phrases.status(each),
                "limit",
                Phrases.limit(each.limit()),
                "remark",
                each.remark(),
                "symptom",
                each.quantity().symptom());
    }

    private List<Curve> plot(String name) {
        return findings.plots().getOrDefault(name, List.of());
    }

    private void drawChannel() {
        for (Curve spectrum : plot("rf_spectrum")) {
            Graticule screen = new Graticule(
                    "Spectrum of " + spectrum.label()
                            + ", and the channel's mask: dB in 20 kHz against MHz, both from the vision carrier",
                    WIDE,
                    300,
                    new Graticule.Axis(
                            Math.max(-8, spectrum.x()[0]), Math.min(10, spectrum.x()[spectrum.x().length - 1]), 1),
                    new Graticule.Axis(-100, 10, 20));
            plot("rf_mask").forEach(screen::outline);
            screens.add(screen.trace(spectrum).model());
        }
    }

    private void drawWaveforms() {
        for (Curve line : Stream.concat(plot("line").stream(), plot("test_lines").stream())
                .toList()) {
            screens.add(new Graticule(
                            "Waveform of " + line.label() + ": mV against µs",
                            WIDE,
                            230,
                            new Graticule.Axis(-1.5, findings.reference().lineUs(), 5),
                            millivolts(line))
                    .trace(line)
                    .model());
        }
        for (Curve field : plot("interval")) {
            screens.add(new Graticule(
                            "Vertical interval of " + field.label() + ": mV against line number",
                            WIDE,
                            200,
                            new Graticule.Axis(field.x()[0], field.x()[0] + 28, 1),
                            millivolts(field))
                    .trace(field)
                    .model());
        }
        for (Curve spectrum : plot("spectrum")) {
            double topMhz = findings.rateHz().toDouble() / 2e6;
            screens.add(new Graticule(
                            "Spectrum: dBV in each bin against MHz",
                            WIDE,
                            230,
                            new Graticule.Axis(0, topMhz, Math.ceil(topMhz / 20)),
                            new Graticule.Axis(-120, 0, 20))
                    .trace(spectrum)
                    .model());
        }
    }

    private void drawResponses() {
        drawPoints("response", "Multiburst: dB against MHz", new Graticule.Axis(0, 6, 1));
        drawPoints("group_delay", "Group delay: ns against MHz", new Graticule.Axis(0, 4, 1));
        drawPoints("differential_gain", "Differential gain: % by tread", new Graticule.Axis(-0.3, 5.3, 1));
        drawPoints("differential_phase", "Differential phase: degrees by tread", new Graticule.Axis(-0.3, 5.3, 1));
    }

    private void drawPoints(String name, String title, Graticule.Axis across) {
        for (Curve curve : plot(name)) {
            Graticule screen =
                    new Graticule(title, NARROW, 230, across, Graticule.Axis.holding(curve.y(), 1)).trace(curve);
            IntStream.range(0, curve.x().length).forEach(i -> screen.target(curve.x()[i], curve.y()[i], ""));
            screens.add(screen.model());
        }
    }

    private Map<String, Object> vectorscope() {
        ReferenceValues reference = findings.reference();
        double drive = findings.found().containsKey(TestSignal.BARS_100) ? 1 : 0.75;
        Graticule.Axis axis = new Graticule.Axis(-500, 500, 250);
        Graticule screen = new Graticule(
                "Vectorscope: V against U in mV, with targets for " + Math.round(100 * drive) + "% bars",
                456,
                426,
                axis,
                axis);
        plot("vectors").forEach(screen::trace);
        double spanMv = reference.whiteMv() - reference.blackMv();
        ColourBar.coloured()
                .forEach(bar -> screen.target(
                        spanMv * bar.at(drive).u(), spanMv * bar.at(drive).v(), bar.label));
        double burst = Math.toRadians(reference.burstDegrees());
        screen.target(reference.burstMv() / 2 * Math.cos(burst), reference.burstMv() / 2 * Math.sin(burst), "burst");
        return screen.model();
    }

    private static Graticule.Axis millivolts(Curve curve) {
        return Graticule.Axis.holding(
                DoubleStream.concat(Arrays.stream(curve.y()), DoubleStream.of(750))
                        .toArray(),
                350);
    }
}

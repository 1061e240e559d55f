package io.dotclock.analysis.internal.measure;

import io.dotclock.analysis.internal.findings.Curve;
import io.dotclock.analysis.internal.findings.ReferenceValues;
import io.dotclock.signal.internal.LineMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Measures the pulses, porches and burst of averaged lines. */
final class SyncShapes {
    /** An edge of the picture needs this share of white beside it to be seen. */
    private static final double MIN_EDGE = 0.05;

    private final LineAverage band;
    private final ReferenceValues reference;
    private final double depthMv;
    private final Results results;
    private final double syncUs;

    /** The half-height point of sync, which the receiver's 0H is only close to. */
    final double edgeUs;

    SyncShapes(LineAverage band, double depthMv, Results results) {
        this.band = band;
        this.depthMv = depthMv;
        this.results = results;
        reference = band.setting().reference();
        Curve sync = band.waveform(-0.9, 5.6);
        double lead = sync.crossing(-depthMv / 2, -0.7, 1);
        edgeUs = Double.isNaN(lead) ? 0 : lead;
        double width = sync.crossing(-depthMv / 2, 3.3, 5.6) - lead;
        results.put("sync_width", width);
        results.put(
                "sync_rise",
                1000 * (sync.crossing(-0.9 * depthMv, lead, 1) - sync.crossing(-0.1 * depthMv, lead, -0.9)),
                "10% to 90% of the leading edge");
        syncUs = Double.isNaN(width) ? 4.7 : width;
        if (band.setting().colour()) {
            measureBurst();
        }
    }

    /** Of both fields, the figure that is furthest from the standard's counts. */
    void measureFieldSync(LineStore store, LineMap frame) {
        List<double[]> fields = new ArrayList<>();
        for (int field = 0; field < frame.fields(); field++) {
            int first = frame.firstBroadLine() + field * (frame.lines() / 2);
            List<LineAverage> lines = IntStream.rangeClosed(first - 5, first + 8)
                    .mapToObj(number -> store.line(number, band.setting()))
                    .toList();
            if (lines.stream().noneMatch(line -> line.captures().isEmpty())) {
                fields.add(fieldSync(lines.stream()
                        .flatMapToDouble(
                                line -> DoubleStream.of(pulseUs(line, 0), pulseUs(line, reference.lineUs() / 2)))
                        .toArray()));
            }
        }
        List<String> names = List.of(
                "pre_equalising_pulses", "broad_pulses", "post_equalising_pulses", "equalising_width", "broad_width");
        double count = reference.either(5, 6);
        double[] nominal = {count, count, count, reference.either(2.35, 2.3), reference.either(27.3, 27.078)};
        for (int i = 0; i < names.size(); i++) {
            int figure = i;
            fields.stream()
                    .map(figures -> figures[figure])
                    .filter(value -> !value.isNaN())
                    .max(Comparator.comparingDouble(value -> Math.abs(value - nominal[figure])))
                    .ifPresent(value -> results.put(names.get(figure), value));
        }
        if (!fields.isEmpty()) {
            results.lack("(equalising|broad)_width", "there are no such pulses");
        }
    }

    private static double[] fieldSync(double[] widthsUs) {
        String pulses = Arrays.stream(widthsUs)
                .mapToObj(us -> us > 6.5 ? "B" : us > 3.5 ? "S" : us > 0 ? "E" : "-")
                .collect(Collectors.joining());
        Matcher group = Pattern.compile("(E*)(B+)(E*)").matcher(pulses);
        boolean found = group.find();
        return new double[] {
            found ? group.group(1).length() : 0,
            found ? group.group(2).length() : 0,
            found ? group.group(3).length() : 0,
            Arrays.stream(widthsUs).filter(us -> us > 0 && us <= 3.5).average().orElse(Double.NaN),
            Arrays.stream(widthsUs).filter(us -> us > 6.5).average().orElse(Double.NaN)
        };
    }

    /** The width of the pulse that starts about then, or 0. */
    private double pulseUs(LineAverage line, double startUs) {
        Curve rough = Curve.of(
                "",
                startUs + 1,
                startUs + reference.lineUs() / 2 - 0.9,
                0.1,
                us -> line.mean(capture -> capture.smoothed(us, 0.5)));
        double endUs = rough.crossing(-depthMv / 2, startUs + 1, startUs + reference.lineUs() / 2 - 0.9);
        if (rough.at(startUs + 1) > -depthMv / 2 || Double.isNaN(endUs)) {
            return 0;
        }
        double widthUs = line.waveform(endUs - 0.5, endUs + 0.5).crossing(-depthMv / 2, endUs + 0.5, endUs - 0.5)
                - line.waveform(startUs - 0.6, startUs + 0.8).crossing(-depthMv / 2, startUs - 0.6, startUs + 0.8);
        return Double.isNaN(widthUs) ? endUs - startUs : widthUs;
    }

    void measurePorches(List<CapturedLine> picture) {
        double nominalStartUs = reference.either(10.5, 9.2);
        double startUs = pictureEdgeUs(picture, nominalStartUs - 0.7, nominalStartUs + 1.3);
        double endUs = pictureEdgeUs(picture, reference.lineUs() - 0.7, reference.lineUs() - 2.8);
        if (Double.isNaN(startUs)) {
            results.lack("back_porch|line_blanking", "the picture is black at its left-hand edge");
        }
        if (Double.isNaN(endUs)) {
            results.lack("front_porch|line_blanking", "the picture is black at its right-hand edge");
        }
        double lineUs = band.captures().stream()
                .mapToDouble(capture -> capture.lineUs)
                .average()
                .orElseThrow();
        results.put("back_porch", startUs - edgeUs - syncUs);
        results.put("front_porch", lineUs + edgeUs - endUs);
        results.put("line_blanking", lineUs + startUs - endUs);
    }

    /** Half way up the first step on the way in from the blanking, on the lines that are brightest there. */
    private double pictureEdgeUs(List<CapturedLine> picture, double outsideUs, double insideUs) {
        double lookUs = (outsideUs + insideUs) / 2;
        List<CapturedLine> sorted = picture.stream()
                .sorted(Comparator.comparingDouble(capture -> -capture.smoothed(lookUs, band.outlineReachUs())))
                .toList();
        // All that are about as bright are taken, since picking the very brightest would pick their noise.
        double enough = sorted.get(sorted.size() / 10).smoothed(lookUs, band.outlineReachUs()) / 2;
        LineAverage bright = new LineAverage(
                        "",
                        picture.stream()
                                .filter(capture ->
                                        enough <= 0 || capture.smoothed(lookUs, band.outlineReachUs()) >= enough)
                                .toList(),
                        band.setting())
                .thinned(300);
        Curve edge = bright.waveform(Math.min(outsideUs, insideUs), Math.max(outsideUs, insideUs));
        double roughUs = edge.crossing(MIN_EDGE * band.setting().whiteMv(), outsideUs, insideUs);
        if (Double.isNaN(roughUs)) {
            return roughUs;
        }
        double topUs = roughUs + Math.copySign(0.6, insideUs - outsideUs);
        return edge.crossing(bright.level(topUs - 0.2, topUs + 0.2) / 2, outsideUs, insideUs);
    }

    private void measureBurst() {
        LineAverage some = band.thinned(100);
        double mhz = band.setting().subcarrierMhz();
        Curve envelope = Curve.of(
                "",
                4.8,
                9.2,
                0.04,
                us -> some.chroma(capture -> capture.demodulated(us, 1.5 / mhz, mhz))
                        .amplitude());
        double halfMv = envelope.mean(reference.burstMiddleUs() - 0.25, reference.burstMiddleUs() + 0.25) / 2;
        double startUs = envelope.crossing(halfMv, reference.burstMiddleUs(), 4.8);
        results.put("burst_start", startUs - edgeUs);
        results.put("burst_length", mhz * (envelope.crossing(halfMv, reference.burstMiddleUs(), 9.2) - startUs));
    }
}

package io.dotclock.analysis.internal.measure;

import io.dotclock.analysis.internal.findings.Curve;
import io.dotclock.dsp.internal.Phasor;
import io.dotclock.signal.internal.LineKind;
import io.dotclock.signal.internal.LineMap;
import java.util.List;
import java.util.stream.IntStream;

/** What a waveform monitor and a vectorscope would show of the stored lines. */
final class Displays {
    private static final double STEP_US = 0.025;

    private Displays() {}

    static void draw(LineStore store, LineMap frame, LineAverage.Setting setting, Results results) {
        LineAverage band = store.band(setting);
        results.plot("line", waveform(band.captures().get(0), setting));
        results.foundLines.forEach(number -> results.plot(
                "test_lines", waveform(store.line(number, setting).captures().get(0), setting)));
        for (int field = 0; field < frame.fields(); field++) {
            int first = frame.firstBroadLine() + field * (frame.lines() / 2) - 5;
            results.plot(
                    "interval",
                    Curve.of(
                            "field " + (field + 1),
                            first,
                            first + 28,
                            0.1 / setting.reference().lineUs(),
                            line -> {
                                LineAverage lines = store.line((int) Math.floor(line), setting);
                                return lines.captures().isEmpty()
                                        ? Double.NaN
                                        : setting.mvPerCode()
                                                * lines.captures()
                                                        .get(0)
                                                        .at((line - Math.floor(line))
                                                                * setting.reference()
                                                                        .lineUs());
                            }));
        }
        if (setting.colour()) {
            store.lines(number -> frame.kind(number) == LineKind.PICTURE && number % 25 == 0, setting)
                    .forEach(line -> results.plot("vectors", vectors(line)));
        }
    }

    private static Curve waveform(CapturedLine capture, LineAverage.Setting setting) {
        return Curve.of(
                "line " + capture.number,
                -1.5,
                setting.reference().lineUs() - 0.7,
                STEP_US,
                us -> setting.mvPerCode() * capture.at(us));
    }

    /** U against V in millivolts, with PAL's V switch undone. */
    private static Curve vectors(LineAverage line) {
        LineAverage one = new LineAverage("", line.captures().subList(0, 1), line.setting());
        double mhz = line.setting().subcarrierMhz();
        List<Phasor> points = IntStream.range(
                        56, (int) (10 * line.setting().reference().lineUs()) - 10)
                .mapToObj(step -> one.chroma(capture -> capture.demodulated(step / 10.0, 2 / mhz, mhz)))
                .toList();
        return new Curve(
                "",
                points.stream().mapToDouble(Phasor::u).toArray(),
                points.stream().mapToDouble(Phasor::v).toArray());
    }
}

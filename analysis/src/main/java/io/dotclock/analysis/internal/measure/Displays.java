package io.dotclock.analysis.internal.measure;

import io.dotclock.signal.internal.Frame;
import io.dotclock.signal.internal.LineKind;
import java.util.List;
import java.util.stream.IntStream;

/** What a waveform monitor and a vectorscope would show of the stored lines. */
final class Displays {
    private static final double STEP_US = 0.025;

    private Displays() {}

    static void draw(LineStore store, Frame frame, Bundle.Setting setting, Results results) {
        Bundle band = store.band(setting);
        results.plot("line", waveform(band.takes().get(0), setting));
        results.foundLines.forEach(number -> results.plot(
                "test_lines", waveform(store.line(number, setting).takes().get(0), setting)));
        for (int field = 0; field < frame.fields(); field++) {
            int first = frame.firstBroadLine() + field * (frame.lines() / 2) - 5;
            results.plot(
                    "interval",
                    Curve.of(
                            "field " + (field + 1),
                            first,
                            first + 28,
                            0.1 / setting.norm().lineUs(),
                            line -> {
                                Bundle lines = store.line((int) Math.floor(line), setting);
                                return lines.takes().isEmpty()
                                        ? Double.NaN
                                        : setting.mvPerCode()
                                                * lines.takes()
                                                        .get(0)
                                                        .at((line - Math.floor(line))
                                                                * setting.norm().lineUs());
                            }));
        }
        if (setting.colour()) {
            store.lines(number -> frame.kind(number) == LineKind.PICTURE && number % 25 == 0, setting)
                    .forEach(line -> results.plot("vectors", vectors(line)));
        }
    }

    private static Curve waveform(Take take, Bundle.Setting setting) {
        return Curve.of(
                "line " + take.number,
                -1.5,
                setting.norm().lineUs() - 0.7,
                STEP_US,
                us -> setting.mvPerCode() * take.at(us));
    }

    /** U against V in millivolts, with PAL's V switch undone. */
    private static Curve vectors(Bundle line) {
        Bundle one = new Bundle("", line.takes().subList(0, 1), line.setting());
        double mhz = line.setting().subcarrierMhz();
        List<Phasor> points = IntStream.range(
                        56, (int) (10 * line.setting().norm().lineUs()) - 10)
                .mapToObj(step -> one.chroma(take -> take.demodulated(step / 10.0, 2 / mhz, mhz)))
                .toList();
        return new Curve(
                "",
                points.stream().mapToDouble(Phasor::u).toArray(),
                points.stream().mapToDouble(Phasor::v).toArray());
    }
}

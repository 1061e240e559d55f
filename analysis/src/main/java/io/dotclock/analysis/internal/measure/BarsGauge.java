package io.dotclock.analysis.internal.measure;

import io.dotclock.dsp.internal.Fixed;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Measures 75% or 100% colour bars against the colours that they should have. */
final class BarsGauge {
    /** Red, green and blue, as bits 2 to 0. */
    private static final int[] GUNS = {7, 6, 3, 2, 5, 4, 1, 0};

    private BarsGauge() {}

    /** {@code blackMv} is the set-up that the signal has. */
    static void measure(Features picture, double blackMv, Results results) {
        Optional<List<Features.Flat>> found = picture.colourBars();
        if (found.isEmpty()) {
            return;
        }
        List<Features.Flat> bars = found.get();
        Bundle lines = picture.line;
        Norm norm = lines.setting().norm();
        double spanMv = norm.whiteMv() - blackMv;
        double gain = lines.setting().whiteMv() / norm.whiteMv();
        double drive = (bars.get(1).levelMv() - bars.get(6).levelMv()) / gain / spanMv > 0.875 * 0.772 ? 1 : 0.75;
        double white = (bars.get(0).levelMv() / gain - blackMv) / spanMv > 0.875 ? 1 : 0.75;
        Phasor[] waves = bars.stream()
                .map(bar -> lines.chroma(take -> take.fit(
                                bar.middleUs() - 0.9,
                                bar.middleUs() + 0.9,
                                lines.setting().subcarrierMhz())
                        .wave()))
                .toArray(Phasor[]::new);
        // Grey steps have the right order too, but no colours.
        if (lines.setting().colour()
                && IntStream.rangeClosed(1, 6).anyMatch(bar -> waves[bar].amplitude() < 0.03 * gain * spanMv)) {
            return;
        }
        String kind = Math.round(100 * drive) + "% bars";
        results.found.put(kind, lines.place());
        for (int bar = 0; bar < bars.size(); bar++) {
            String name = "bars_" + Quantity.BAR_NAMES.get(bar);
            double on = bar == 0 ? white : drive;
            double red = on * (GUNS[bar] >> 2);
            double blue = on * (GUNS[bar] & 1);
            double luma = 0.299 * red + 0.587 * on * (GUNS[bar] >> 1 & 1) + 0.114 * blue;
            results.put(
                    name + "_luma",
                    lines.level(bars.get(bar).middleUs() - 0.9, bars.get(bar).middleUs() + 0.9)
                            - blackMv
                            - spanMv * luma,
                    kind);
            if (bar > 0 && bar < 7) {
                Phasor expected = new Phasor(0.492111 * (blue - luma), 0.877283 * (red - luma)).times(spanMv);
                results.put(name + "_chroma", 100 * (waves[bar].amplitude() / expected.amplitude() - 1), kind);
                results.put(name + "_hue", 360 * Fixed.wrapped(waves[bar].turns() - expected.turns()), kind);
            }
        }
        results.lack("bars_black_luma", "these bars have no black one");
    }
}

package io.dotclock.analysis.internal.measure;

import io.dotclock.dsp.internal.Fixed;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Measures 75% or 100% colour bars against the colours that they should have. */
final class BarsGauge {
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
        results.found(kind, lines);
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = Bar.values()[i];
            double fullMv = spanMv * (bar == Bar.WHITE ? white : drive);
            double middleUs = bars.get(i).middleUs();
            results.put(
                    bar.quantity("luma"), lines.level(middleUs - 0.9, middleUs + 0.9) - blackMv - fullMv * bar.y, kind);
            if (Bar.coloured().contains(bar)) {
                Phasor expected = new Phasor(bar.u, bar.v).times(fullMv);
                results.put(bar.quantity("chroma"), 100 * (waves[i].amplitude() / expected.amplitude() - 1), kind);
                results.put(bar.quantity("hue"), 360 * Fixed.wrapped(waves[i].turns() - expected.turns()), kind);
            }
        }
        results.lack("bars_black_luma", "these bars have no black one");
    }
}

package io.dotclock.analysis.internal.measure;

import io.dotclock.analysis.internal.findings.Quantity;
import io.dotclock.analysis.internal.findings.ReferenceValues;
import io.dotclock.analysis.internal.findings.TestSignal;
import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.Phasor;
import io.dotclock.signal.internal.ColourBar;
import io.dotclock.signal.internal.Yuv;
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
        LineAverage lines = picture.line;
        ReferenceValues reference = lines.setting().reference();
        double spanMv = reference.whiteMv() - blackMv;
        double gain = lines.setting().whiteMv() / reference.whiteMv();
        double drive = drive(bars, gain * spanMv);
        double white = (bars.get(0).levelMv() / gain - blackMv) / spanMv > 0.875 ? 1 : 0.75;
        Phasor[] waves = bars.stream()
                .map(bar -> lines.chroma(capture -> capture.fit(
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
        TestSignal signal = drive == 1 ? TestSignal.BARS_100 : TestSignal.BARS_75;
        String kind = signal.label;
        results.found(signal, lines);
        for (int i = 0; i < bars.size(); i++) {
            ColourBar bar = ColourBar.values()[i];
            Yuv colour = bar.at(bar == ColourBar.WHITE ? white : drive);
            double middleUs = bars.get(i).middleUs();
            results.put(
                    Quantity.barName(bar, "luma"),
                    lines.level(middleUs - 0.9, middleUs + 0.9) - blackMv - spanMv * colour.y(),
                    kind);
            if (ColourBar.coloured().contains(bar) && lines.setting().colour()) {
                Phasor expected = new Phasor(colour.u(), colour.v()).times(spanMv);
                results.put(
                        Quantity.barName(bar, "chroma"), 100 * (waves[i].amplitude() / expected.amplitude() - 1), kind);
                results.put(
                        Quantity.barName(bar, "hue"), 360 * Fixed.wrapped(waves[i].turns() - expected.turns()), kind);
            }
        }
        results.lack("bars_black_luma", "these bars have no black one");
    }

    /** 1 or 0.75, by the luma from yellow to blue. */
    static double drive(List<Features.Flat> bars, double spanMv) {
        return (bars.get(1).levelMv() - bars.get(6).levelMv()) / spanMv > 0.875 * 0.772 ? 1 : 0.75;
    }
}

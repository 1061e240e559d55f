package io.dotclock.analysis.internal.measure;

import io.dotclock.analysis.internal.findings.Curve;
import io.dotclock.analysis.internal.findings.ReferenceValues;
import io.dotclock.analysis.internal.findings.TestSignal;
import io.dotclock.dsp.internal.Phasor;
import io.dotclock.signal.internal.StandardParameters;
import java.util.Arrays;
import java.util.Comparator;

/** Measures the bar and the two sine-squared pulses of one test line. */
final class PulseBarGauge {
    private final Features features;
    private final LineAverage line;
    private final ReferenceValues reference;
    private final Results results;
    private final Features.Flat bar;
    private final double baselineMv;

    /** The line must have a bar. */
    PulseBarGauge(Features features, Results results) {
        this.features = features;
        this.results = results;
        line = features.line.thinned(128);
        reference = line.setting().reference();
        bar = features.bar().orElseThrow();
        double lastUs =
                Math.max(features.pulse2t().orElse(0), features.modulatedPulse().orElse(0));
        baselineMv = features.baselineAfter(lastUs)
                .map(flat -> Math.min(flat.toUs(), flat.fromUs() + 6))
                .map(endUs -> line.level(endUs - 1.8, endUs - 0.4))
                .orElse(0.0);
    }

    void measurePulseAndBar() {
        double barMv = line.level(bar.middleUs() - 1, bar.middleUs() + 1) - baselineMv;
        results.found(TestSignal.PULSE_AND_BAR, line);
        results.put("bar_amplitude", barMv, line.place());
        results.put(
                "bar_sync_ratio",
                100 * barMv / line.setting().whiteMv() * reference.whiteMv() / reference.syncMv(),
                line.place());
        results.put(
                "bar_tilt",
                100
                        * line.mean(capture ->
                                capture.smoothed(bar.toUs() - 1, 0.35) - capture.smoothed(bar.fromUs() + 1, 0.35))
                        / barMv,
                line.place());

        double roughUs = features.pulse2t().orElseThrow();
        // As far as the neighbouring elements allow.
        double reachUs = reference.either(3.3, 1.8);
        Curve pulse = line.waveform(roughUs - reachUs, roughUs + reachUs);
        double peakUs = Arrays.stream(pulse.x())
                .boxed()
                .filter(us -> Math.abs(us - roughUs) < 0.4)
                .max(Comparator.comparingDouble(pulse::at))
                .orElseThrow();
        double peakMv = pulse.at(peakUs) - baselineMv;
        double centreUs = (pulse.crossing(baselineMv + peakMv / 2, peakUs, peakUs - 1)
                        + pulse.crossing(baselineMv + peakMv / 2, peakUs, peakUs + 1))
                / 2;
        results.put("pulse_bar_ratio", 100 * peakMv / barMv, line.place());
        results.put(
                "k_2t",
                100
                        * Arrays.stream(pulse.x())
                                .map(us -> Math.abs(pulse.at(us) - baselineMv)
                                        / peakMv
                                        / mask(Math.abs(us - centreUs)
                                                / (StandardParameters.of(reference.standard())
                                                                .pulse2tUs()
                                                        / 2)))
                                .max()
                                .orElseThrow(),
                line.place());
    }

    /** Gain is the ratio of the areas of the pulse's chroma and luma, and delay the distance between their centres of gravity. */
    void measureModulatedPulse() {
        double centreUs = features.modulatedPulse().orElseThrow();
        double reachUs = reference.either(2, 1.57) + 0.75;
        double mhz = line.setting().subcarrierMhz();
        double[] luma = new double[2];
        double[] chroma = new double[2];
        for (CapturedLine capture : line.captures()) {
            Phasor area = Phasor.ZERO;
            Phasor moment = Phasor.ZERO;
            for (int step = (int) (-25 * reachUs); step < 25 * reachUs; step++) {
                double us = step / 25.0;
                double taper = Math.min(1, (reachUs - Math.abs(us)) / 0.3);
                double mv = taper * (line.setting().mvPerCode() * capture.at(centreUs + us) - baselineMv);
                luma[0] += mv;
                luma[1] += mv * us;
                area = area.plus(Phasor.ofTurns(mhz * us).times(2 * mv));
                moment = moment.plus(Phasor.ofTurns(mhz * us).times(2 * mv * us));
            }
            chroma[0] += area.amplitude();
            chroma[1] += moment.turned(-area.turns()).u();
        }
        results.found(TestSignal.MODULATED_PULSE, line);
        results.put("chroma_luma_gain", 100 * (chroma[0] / luma[0] - 1), line.place());
        if (chroma[0] < 0.1 * luma[0]) {
            results.lack("chroma_luma_delay", "the pulse has too little chroma");
        }
        results.put("chroma_luma_delay", 1000 * (chroma[1] / chroma[0] - luma[1] / luma[0]), line.place());
    }

    /** How much more ringing the eye forgives at so many T from the pulse. */
    private static double mask(double distanceT) {
        return distanceT < 2
                ? Double.POSITIVE_INFINITY
                : distanceT < 4 ? 6 - distanceT : Math.max(1, 3 - distanceT / 4);
    }
}

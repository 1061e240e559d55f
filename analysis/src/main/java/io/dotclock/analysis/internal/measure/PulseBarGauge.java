package io.dotclock.analysis.internal.measure;

import io.dotclock.analysis.internal.findings.Curve;
import io.dotclock.analysis.internal.findings.ReferenceValues;
import io.dotclock.analysis.internal.findings.TestSignal;
import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.Phasor;
import io.dotclock.signal.internal.StandardParameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;

/** Measures the bar and the two sine-squared pulses of one test line. */
final class PulseBarGauge {
    /** Group delay is the slope of phase across so much. */
    private static final double APERTURE_MHZ = 0.5;

    /** The rms error from noise beyond which a frequency is left out. */
    private static final double MAX_DELAY_NOISE_NS = 15;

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

    /**
     * The 2T pulse is symmetrical at its source, so any bend in the phase of its spectrum is the link's. Noise must have been measured,
     * since it decides how far up the spectrum can be believed.
     */
    void measureGroupDelay() {
        double centreUs = features.pulse2t().orElseThrow();
        double reachUs = reference.either(2.5, 1.8);
        Curve pulse = line.waveform(centreUs - reachUs, centreUs + reachUs);
        double stepUs = pulse.x()[1] - pulse.x()[0];
        double floorMv = (pulse.mean(centreUs - reachUs, centreUs - reachUs + 0.5)
                        + pulse.mean(centreUs + reachUs - 0.5, centreUs + reachUs))
                / 2;
        DoubleFunction<Phasor> spectrum = mhz -> Arrays.stream(pulse.x())
                .mapToObj(us -> Phasor.ofTurns(mhz * (us - centreUs))
                        .times(stepUs
                                * (pulse.at(us) - floorMv)
                                * Math.min(1, (reachUs - Math.abs(us - centreUs)) / 0.5)))
                .reduce(Phasor.ZERO, Phasor::plus);
        double noiseMv = results.value("snr_unweighted")
                .map(db -> reference.whiteMv() / Math.pow(10, db / 20))
                .orElse(0.0);
        // In one part of one bin, for white noise 5 MHz wide.
        double binNoise = noiseMv * Math.sqrt(reachUs / 10 / line.captures().size());
        double topMhz = Math.min(reference.either(4, 3.25), 0.4 * line.setting().rateMhz());
        double leastArea = 0.04 * spectrum.apply(0).amplitude();
        List<Double> delaysNs = new ArrayList<>();
        for (int band = 1; band * APERTURE_MHZ / 2 + APERTURE_MHZ <= topMhz; band++) {
            Phasor low = spectrum.apply(band * APERTURE_MHZ / 2);
            Phasor high = spectrum.apply(band * APERTURE_MHZ / 2 + APERTURE_MHZ);
            double noiseNs = 1000
                    * binNoise
                    * Math.hypot(1 / low.amplitude(), 1 / high.amplitude())
                    / (2 * Math.PI * APERTURE_MHZ);
            if (high.amplitude() < leastArea || noiseNs > MAX_DELAY_NOISE_NS) {
                break;
            }
            delaysNs.add(1000 * Fixed.wrapped(high.turns() - low.turns()) / APERTURE_MHZ);
        }
        if (delaysNs.size() < 4) {
            results.lack("group_delay", "the 2T pulse is too weak beside the noise");
            return;
        }
        Curve curve = Curve.of(
                "",
                APERTURE_MHZ,
                APERTURE_MHZ * (delaysNs.size() + 1) / 2,
                APERTURE_MHZ / 2,
                mhz -> delaysNs.get((int) Math.round(2 * mhz / APERTURE_MHZ) - 2) - delaysNs.get(0));
        results.plot("group_delay", curve);
        results.put(
                "group_delay",
                Arrays.stream(curve.y())
                        .boxed()
                        .max(Comparator.comparingDouble(Math::abs))
                        .orElseThrow(),
                line.place() + ", from 0.5 to " + curve.x()[curve.x().length - 1] + " MHz");
    }

    /** How much more ringing the eye forgives at so many T from the pulse. */
    private static double mask(double distanceT) {
        return distanceT < 2
                ? Double.POSITIVE_INFINITY
                : distanceT < 4 ? 6 - distanceT : Math.max(1, 3 - distanceT / 4);
    }
}

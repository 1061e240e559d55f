package io.dotclock.analysis.internal.measure;

import io.dotclock.analysis.internal.findings.Curve;
import io.dotclock.dsp.internal.Fourier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Measures noise on the quiet lines of the vertical interval, from 10 kHz to 5 MHz. */
final class NoiseGauge {
    private static final double FROM_US = 13;
    private static final double TO_US = 60;
    private static final double BAND_MHZ = 5;

    /** BT.1439's unified weighting network. */
    private static final double WEIGHTING_US = 0.245;

    private static final double WEIGHTING_A = 4.5;

    private NoiseGauge() {}

    static void measure(List<LineAverage> blankLines, Results results) {
        List<double[]> powers = blankLines.stream()
                .filter(NoiseGauge::isEmpty)
                .map(NoiseGauge::powers)
                .toList();
        if (powers.isEmpty()) {
            results.lack("snr_.*", "no line of the vertical interval is free of signals");
            return;
        }
        LineAverage.Setting setting = blankLines.get(0).setting();
        // Data and weak test signals hide from an outline, but not from this.
        double least = powers.stream().mapToDouble(power -> power[0]).min().orElseThrow();
        double stepPower = setting.mvPerCode() * setting.mvPerCode() / 12;
        for (int weighted = 0; weighted < 2; weighted++) {
            int which = weighted;
            double power = powers.stream()
                    .filter(each -> each[0] <= 3 * least)
                    .mapToDouble(each -> each[which])
                    .average()
                    .orElseThrow();
            results.put(
                    weighted == 0 ? "snr_unweighted" : "snr_weighted",
                    10 * Math.log10(Math.pow(setting.reference().whiteMv(), 2) / Math.max(power, stepPower)),
                    power < stepPower
                            ? "or better: the noise is below the samples' last bit"
                            : setting.rateMhz() < 2 * BAND_MHZ ? "only up to half the sample rate" : "");
        }
    }

    private static boolean isEmpty(LineAverage line) {
        Curve outline = line.outline();
        double levelMv = outline.mean(FROM_US, TO_US);
        return IntStream.range((int) FROM_US, (int) TO_US - 2)
                .allMatch(us -> Math.abs(outline.mean(us, us + 2) - levelMv)
                        < 0.1 * line.setting().whiteMv());
    }

    /** Unweighted and weighted, in square millivolts. */
    private static double[] powers(LineAverage line) {
        LineAverage.Setting setting = line.setting();
        Fourier fourier = new Fourier((int) ((TO_US - FROM_US) * setting.rateMhz()) + 2);
        double[] bins = new double[fourier.length / 2];
        for (CapturedLine capture : line.captures()) {
            // Taking out level and tilt is the high-pass.
            double[] codes = capture.between(FROM_US, TO_US);
            Trend tilt = new Trend();
            IntStream.range(0, codes.length).forEach(i -> tilt.add(i, codes[i]));
            Arrays.setAll(codes, i -> setting.mvPerCode() * (codes[i] - tilt.at(i)));
            fourier.addPower(codes, bins);
        }
        double[] powers = new double[2];
        for (int bin = 1; bin < bins.length && bin * setting.rateMhz() / fourier.length <= BAND_MHZ; bin++) {
            double omegaTau = 2 * Math.PI * bin * setting.rateMhz() / fourier.length * WEIGHTING_US;
            double power = bins[bin] / line.captures().size();
            powers[0] += power;
            powers[1] += power
                    * (1 + Math.pow(omegaTau / WEIGHTING_A, 2))
                    / (1 + Math.pow((1 + 1 / WEIGHTING_A) * omegaTau, 2));
        }
        return powers;
    }
}

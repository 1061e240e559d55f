package io.dotclock.analysis.internal.measure;

import io.dotclock.dsp.internal.LeastSquares;
import io.dotclock.dsp.internal.ToneFit;
import io.dotclock.signal.internal.ColourBar;
import io.dotclock.signal.internal.Yuv;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Measures SECAM's subcarrier where its frequency is steady: on the back porch, late in each colour bar, and in field identification. */
final class SecamGauge {
    /** BT.1700's figures for one kind of line, typed in apart from the generator's. */
    private record Kind(String name, int vSign, double restMhz, double deviationMhz, double identMhz) {
        /** D′R or D′B. */
        double signal(Yuv colour) {
            return vSign > 0 ? -1.902 * colour.v() / Yuv.V_WEIGHT : 1.505 * colour.u() / Yuv.U_WEIGHT;
        }
    }

    private record Tone(double mhz, double peakToPeakMv) {}

    private static final List<Kind> KINDS =
            List.of(new Kind("secam_red", 1, 4.40625, 0.28, 4.75625), new Kind("secam_blue", -1, 4.25, 0.23, 3.9));

    private final LineAverage.Setting setting;
    private final double offsetMhz;
    private final Results results;
    private final List<Tone> tones = new ArrayList<>();

    /** {@code middleMhz} is roughly midway between the rest frequencies. */
    SecamGauge(LineAverage.Setting setting, double middleMhz, Results results) {
        this.setting = setting;
        this.results = results;
        offsetMhz = middleMhz - (KINDS.get(0).restMhz + KINDS.get(1).restMhz) / 2;
    }

    void measure(LineAverage band, Optional<Features> fullField, List<LineAverage> identLines) {
        List<CapturedLine> idents =
                identLines.stream().flatMap(line -> line.captures().stream()).toList();
        for (Kind kind : KINDS) {
            Optional<Tone> rest = tone(band.captures(), kind, 6.4, 9.8, kind.restMhz);
            rest.ifPresent(tone -> {
                results.put(kind.name + "_rest", 1000 * tone.mhz);
                results.put(kind.name + "_amplitude", tone.peakToPeakMv, "at rest");
            });
            fullField.ifPresent(
                    picture -> picture.colourBars().ifPresent(bars -> measureDeviation(kind, picture.line, bars)));
            tone(idents, kind, 40, 44, kind.identMhz)
                    .ifPresent(tone -> results.put(kind.name + "_ident", 1000 * tone.mhz));
        }
        if (tones.size() >= 2) {
            measureBell();
        }
        results.lack("secam_.*_deviation", "no colour bars");
        results.lack("secam_.*_ident", "no field identification");
        results.lack("secam_.*", "no subcarrier on the back porch");
    }

    /** The slope of frequency against the signal. Pre-emphasis takes 100% bars to the limits, so only those well within count. */
    private void measureDeviation(Kind kind, LineAverage lines, List<Features.Flat> bars) {
        double drive = BarsGauge.drive(bars, setting.whiteMv());
        LeastSquares fit = new LeastSquares(2);
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (int bar = 0; bar < 7; bar++) {
            double signal = kind.signal(ColourBar.values()[bar].at(drive));
            double mhz = kind.restMhz + signal * kind.deviationMhz;
            double middleUs = bars.get(bar).middleUs();
            if (mhz > 3.95 && mhz < 4.7) {
                tone(lines.captures(), kind, middleUs + 0.3, middleUs + 2.3, mhz)
                        .ifPresent(tone -> {
                            fit.add(new double[] {signal, 1, tone.mhz - kind.restMhz - offsetMhz});
                            range.accept(tone.mhz);
                        });
            }
        }
        // Grey steps have the order of bars too.
        if (range.getCount() >= 4 && range.getMax() - range.getMin() > 0.05) {
            results.put(kind.name + "_deviation", 1000 * fit.solve()[0], "from " + Math.round(100 * drive) + "% bars");
        }
    }

    /** The centre with which the bell explains the amplitudes best. */
    private void measureBell() {
        int centreKhz = IntStream.rangeClosed(3900, 4700)
                .boxed()
                .min(Comparator.comparingDouble(khz -> {
                    double mean = logLevels(khz).average().orElseThrow();
                    return logLevels(khz)
                            .map(level -> (level - mean) * (level - mean))
                            .sum();
                }))
                .orElseThrow();
        results.put("secam_bell_centre", centreKhz, "from " + tones.size() + " frequencies");
        results.put(
                "secam_bell_amplitude", Math.exp(logLevels(centreKhz).average().orElseThrow()), "at its centre");
    }

    private DoubleStream logLevels(int centreKhz) {
        return tones.stream().mapToDouble(tone -> {
            double detuning = 1000 * tone.mhz / centreKhz - centreKhz / (1000 * tone.mhz);
            return Math.log(tone.peakToPeakMv * Math.hypot(1, 1.26 * detuning) / Math.hypot(1, 16 * detuning));
        });
    }

    /** The mean over one kind of line; empty unless most have it. */
    private Optional<Tone> tone(List<CapturedLine> captures, Kind kind, double fromUs, double toUs, double nominalMhz) {
        List<ToneFit> fits = captures.stream()
                .filter(capture -> capture.vSign == kind.vSign)
                .map(capture -> capture.between(fromUs, toUs))
                .map(codes -> ToneFit.of(
                        i -> codes[i] * setting.mvPerCode(),
                        0,
                        codes.length,
                        (nominalMhz + offsetMhz) / setting.rateMhz()))
                .toList();
        List<ToneFit> clear = fits.stream()
                .filter(fit -> fit.amplitude() > 0.015 * setting.whiteMv()
                        && fit.amplitude() * fit.amplitude() > 6 * fit.noisePower())
                .toList();
        if (clear.size() <= fits.size() / 2) {
            return Optional.empty();
        }
        Tone tone = new Tone(
                setting.rateMhz()
                        * clear.stream()
                                .mapToDouble(ToneFit::turnsPerValue)
                                .average()
                                .orElseThrow(),
                2 * clear.stream().mapToDouble(ToneFit::amplitude).average().orElseThrow());
        tones.add(tone);
        return Optional.of(tone);
    }
}

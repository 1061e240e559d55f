package io.dotclock.analysis.internal.measure;

import io.dotclock.analysis.internal.findings.Curve;
import io.dotclock.analysis.internal.findings.Quantity;
import io.dotclock.analysis.internal.findings.ReferenceValues;
import io.dotclock.analysis.internal.findings.TestSignal;
import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.Phasor;
import io.dotclock.dsp.internal.SineFit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the elements of test signals, on whichever lines they lie, and measures the first of each kind. */
final class TestLineGauge {
    /** A staircase's subcarrier is at least this share of white, peak to peak. */
    private static final double MIN_CHROMA = 0.08;

    private final Results results;
    private final ReferenceValues reference;
    private final LineAverage.Setting setting;

    TestLineGauge(LineAverage.Setting setting, Results results) {
        this.results = results;
        this.setting = setting;
        reference = setting.reference();
    }

    /**
     * A picture can look like any one element by chance. So there a bar and pulse count only beside another element, and a
     * staircase alone only if it is modulated and fills the field. Returns the line with a bar and a 2T pulse.
     */
    Optional<Features> measure(List<Features> interval, Optional<Features> fullField, List<Features> pictureLines) {
        Optional<Features> testField = fullField.filter(
                field -> isUnmistakable(field) || (field.staircase().isPresent() && isModulated(field)));
        if (testField.isPresent()) {
            results.lack("(front|back)_porch|line_blanking", "a test signal does not reach the picture's edges");
        }
        List<Features> all = Stream.of(
                        interval.stream(),
                        testField.stream(),
                        pictureLines.stream().filter(TestLineGauge::isUnmistakable))
                .flatMap(lines -> lines)
                .toList();
        Optional<Features> pulseLine =
                all.stream().filter(TestLineGauge::hasPulseAndBar).findFirst();
        pulseLine.ifPresent(line -> new PulseBarGauge(line, results).measurePulseAndBar());
        all.stream()
                .filter(line -> setting.colour()
                        && line.bar().isPresent()
                        && line.modulatedPulse().isPresent())
                .findFirst()
                .ifPresent(line -> new PulseBarGauge(line, results).measureModulatedPulse());
        all.stream().filter(line -> line.multiburst().isPresent()).findFirst().ifPresent(this::measureMultiburst);
        List<Features> stairs =
                all.stream().filter(line -> line.staircase().isPresent()).toList();
        stairs.stream().min(Comparator.comparing(this::isModulated)).ifPresent(this::measureRisers);
        stairs.stream().filter(this::isModulated).findFirst().ifPresent(this::measureTreads);
        all.stream()
                .filter(line -> setting.colour() && hasChromaSteps(line))
                .findFirst()
                .ifPresent(this::measureChromaSteps);
        results.lack(
                "bar_.*|k_2t|pulse_bar_ratio" + (pulseLine.isEmpty() ? "|group_delay" : ""),
                "no test line with a bar and a 2T pulse");
        results.lack("chroma_(nonlinear_.*|intermodulation)", "no test line with three-level chroma");
        results.lack("chroma_luma_.*", "no test line with a bar and a modulated pulse");
        results.lack("luma_nonlinearity", "no test line with a five-step staircase");
        results.lack("differential_.*", "no test line with a modulated staircase");
        results.lack("multiburst_.*", "no test line with a multiburst");
        return pulseLine;
    }

    private static boolean isUnmistakable(Features line) {
        return line.multiburst().isPresent()
                || (hasPulseAndBar(line)
                        && (line.modulatedPulse().isPresent()
                                || line.staircase().isPresent()));
    }

    private static boolean hasPulseAndBar(Features line) {
        return line.bar().isPresent() && line.pulse2t().isPresent();
    }

    private boolean isModulated(Features stairs) {
        return setting.colour()
                && Arrays.stream(waves(stairs.line, treadsUs(stairs)))
                        .allMatch(wave -> 2 * wave.amplitude() > MIN_CHROMA * setting.whiteMv());
    }

    /** For each of the six treads, from and to. */
    private static double[][] treadsUs(Features stairs) {
        double[] risers = stairs.staircase().orElseThrow();
        double spacingUs = (risers[4] - risers[0]) / 4;
        double lengthUs = Math.max(0.8, 0.5 * spacingUs);
        double clearUs = Math.max(0.65, 0.15 * spacingUs);
        return IntStream.range(0, 6)
                .mapToDouble(tread -> tread == 0 ? risers[0] - clearUs - lengthUs : risers[tread - 1] + clearUs)
                .mapToObj(fromUs -> new double[] {fromUs, fromUs + lengthUs})
                .toArray(double[][]::new);
    }

    /** Each line is its own reference of phase, since generators differ on whether test lines follow PAL's V switch. */
    private Phasor[] waves(LineAverage line, double[][] stretchesUs) {
        Phasor[] means = new Phasor[stretchesUs.length];
        Arrays.fill(means, Phasor.ZERO);
        for (CapturedLine capture : line.captures()) {
            List<Phasor> waves = Arrays.stream(stretchesUs)
                    .map(us ->
                            capture.fit(us[0], us[1], setting.subcarrierMhz()).wave())
                    .toList();
            double turns = waves.stream().reduce(Phasor.ZERO, Phasor::plus).turns();
            Arrays.setAll(
                    means,
                    i -> means[i].plus(waves.get(i)
                            .turned(-turns)
                            .times(setting.mvPerCode() / line.captures().size())));
        }
        return means;
    }

    /** From and to, for the middle of each of J.63's three levels of chroma, and then for the bare pedestal. */
    private double[][] chromaStepsUs() {
        return reference.lines() == 625
                ? new double[][] {{15.2, 17}, {19.2, 21}, {23.5, 26.5}, {30, 32.5}}
                : new double[][] {{46.8, 48.7}, {50.8, 52.7}, {55, 58.3}, {60.4, 61}};
    }

    /** Three rising levels of chroma on one grey pedestal. */
    private boolean hasChromaSteps(Features features) {
        double[][] steps = chromaStepsUs();
        double pedestalMv = features.outline.mean(steps[3][0], steps[3][1]);
        if (Math.abs(pedestalMv / setting.whiteMv() - 0.5) > 0.2
                || Arrays.stream(steps)
                        .anyMatch(us -> Math.abs(features.outline.mean(us[0], us[1]) / pedestalMv - 1) > 0.3)) {
            return false;
        }
        double[] mv = Arrays.stream(waves(features.line, steps))
                .mapToDouble(Phasor::amplitude)
                .toArray();
        return mv[1] > 0.03 * setting.whiteMv()
                && mv[0] > 0.15 * mv[1]
                && mv[0] < 0.75 * mv[1]
                && mv[2] > 1.1 * mv[1]
                && mv[3] < 0.6 * mv[1];
    }

    private void measureChromaSteps(Features features) {
        LineAverage line = features.line;
        double[][] steps = chromaStepsUs();
        Phasor[] waves = waves(line, steps);
        double low = waves[0].amplitude() / waves[1].amplitude() / reference.either(1 / 3.0, 0.5) - 1;
        double high = waves[2].amplitude() / waves[1].amplitude() / reference.either(5 / 3.0, 2) - 1;
        DoubleSummaryStatistics degrees = IntStream.range(0, 3)
                .mapToDouble(i -> 360 * Fixed.wrapped(waves[i].turns() - waves[1].turns()))
                .summaryStatistics();
        results.found(TestSignal.THREE_LEVEL_CHROMA, line);
        results.put("chroma_nonlinear_gain", 100 * Math.max(Math.abs(low), Math.abs(high)), line.place());
        results.put("chroma_nonlinear_phase", degrees.getMax() - degrees.getMin(), line.place());
        results.put(
                "chroma_intermodulation",
                100 * (line.level(steps[2][0], steps[2][1]) - line.level(steps[3][0], steps[3][1])) / setting.whiteMv(),
                line.place());
    }

    private void measureRisers(Features stairs) {
        double[] levels = Arrays.stream(treadsUs(stairs))
                .mapToDouble(tread -> stairs.line.level(tread[0], tread[1]))
                .toArray();
        DoubleSummaryStatistics risers = IntStream.range(0, 5)
                .mapToDouble(i -> levels[i + 1] - levels[i])
                .summaryStatistics();
        results.found(TestSignal.STAIRCASE, stairs.line);
        results.put("luma_nonlinearity", 100 * (1 - risers.getMin() / risers.getMax()), stairs.line.place());
    }

    private void measureTreads(Features stairs) {
        Phasor[] waves = waves(stairs.line, treadsUs(stairs));
        Curve gain =
                Curve.of("gain", 0, 5, 1, tread -> 100 * (waves[(int) tread].amplitude() / waves[0].amplitude() - 1));
        Curve phase =
                Curve.of("phase", 0, 5, 1, tread -> 360 * Fixed.wrapped(waves[(int) tread].turns() - waves[0].turns()));
        results.found(TestSignal.MODULATED_STAIRCASE, stairs.line);
        for (Curve curve : List.of(gain, phase)) {
            DoubleSummaryStatistics range = Arrays.stream(curve.y()).summaryStatistics();
            results.put("differential_" + curve.label(), range.getMax() - range.getMin(), stairs.line.place());
            results.plot("differential_" + curve.label(), curve);
        }
    }

    private void measureMultiburst(Features features) {
        LineAverage line = features.line.thinned(64);
        double startUs = features.multiburst().orElseThrow();
        double flagMv = line.level(startUs + 1.2, startUs + 2.8)
                - line.level(startUs + 4.7, startUs + reference.either(7, 5.6));
        double[] nominalMhz = Quantity.packetsMhz(reference);
        double[] offsetsUs = reference.lines() == 625
                ? new double[] {12, 18, 24, 30, 36, 42}
                : DoubleStream.of(12, 24, 32, 40, 48, 56)
                        .map(units -> units * reference.lineUs() / 128)
                        .toArray();
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < nominalMhz.length; i++) {
            String name = Quantity.packetName(nominalMhz[i]);
            if (nominalMhz[i] > 0.45 * setting.rateMhz()) {
                results.lack(name, "the sample rate is too low for this packet");
                continue;
            }
            double fromUs = startUs + offsetsUs[i] + 0.5;
            double toUs = fromUs + (i == 0 ? 3 : reference.either(2.9, 2.1));
            double mhz = frequencyMhz(line.waveform(fromUs, toUs), nominalMhz[i]);
            // Line by line, since jitter would cancel a fast packet in the average.
            double amplitudeMv =
                    line.mean(capture -> capture.fit(fromUs, toUs, mhz).wave().amplitude());
            double decibels = 20 * Math.log10(Math.max(2 * amplitudeMv, setting.mvPerCode()) / flagMv);
            results.put(name, decibels, line.place());
            points.add(new double[] {nominalMhz[i], decibels});
        }
        results.found(TestSignal.MULTIBURST, line);
        results.plot(
                "response",
                new Curve(
                        "",
                        points.stream().mapToDouble(point -> point[0]).toArray(),
                        points.stream().mapToDouble(point -> point[1]).toArray()));
    }

    /** Generators differ a little in their frequencies, so the one that fits best is taken. */
    private static double frequencyMhz(Curve packet, double nominalMhz) {
        double best = nominalMhz;
        double leastError = Double.POSITIVE_INFINITY;
        for (int step = -30; step <= 30; step++) {
            double mhz = nominalMhz * (1 + step / 200.0);
            SineFit fit = SineFit.of(
                    i -> packet.y()[i],
                    0,
                    packet.x().length,
                    mhz * packet.x()[0],
                    mhz * (packet.x()[1] - packet.x()[0]));
            double error = IntStream.range(0, packet.x().length)
                    .mapToDouble(i -> Math.pow(
                            packet.y()[i]
                                    - fit.level()
                                    - fit.wave().turned(mhz * packet.x()[i]).v(),
                            2))
                    .sum();
            if (error < leastError) {
                leastError = error;
                best = mhz;
            }
        }
        return best;
    }
}

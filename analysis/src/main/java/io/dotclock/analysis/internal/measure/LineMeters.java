package io.dotclock.analysis.internal.measure;

import io.dotclock.analysis.internal.findings.Catalogue;
import io.dotclock.analysis.internal.findings.Curve;
import io.dotclock.analysis.internal.findings.Findings;
import io.dotclock.analysis.internal.findings.Provenance;
import io.dotclock.analysis.internal.findings.ReferenceValues;
import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.SineFit;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.ColourSystem;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineKind;
import io.dotclock.signal.internal.LineMap;
import io.dotclock.signal.internal.Pulse;
import io.dotclock.signal.internal.SecamLine;
import io.dotclock.signal.internal.lock.ColourReference;
import io.dotclock.signal.internal.lock.DetectedFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Hands each received line to the meters, one line late so that it has both its neighbours; and at the end has everything measured. */
final class LineMeters {
    private final SignalInfo info;
    private final Provenance provenance;
    private final DetectedFormat detected;
    private final ReferenceValues reference;
    private final double samplesPerUs;
    private final double roughMhz;
    private final TimingMeter timing;
    private final BurstMeter bursts;
    private final LevelMeter levels;
    private final LineStore store;
    private final LinkProbe probe;
    private final Line held;
    private final short[] composite;
    private int heldVSign;

    LineMeters(SignalInfo info, Provenance provenance, DetectedFormat detected) {
        this.info = info;
        this.provenance = provenance;
        this.detected = detected;
        reference = ReferenceValues.of(detected.standard());
        samplesPerUs = info.rateHz().toDouble() / 1e6;
        timing = new TimingMeter(detected.lines().periodSamples(), samplesPerUs);
        roughMhz = detected.subcarrier().cyclesPerSample(detected.lines().periodSamples()) * samplesPerUs;
        bursts = new BurstMeter(reference, samplesPerUs, roughMhz);
        levels = new LevelMeter(provenance);
        store = new LineStore(detected.frame(), detected.lines().fragment());
        probe = new LinkProbe(samplesPerUs);
        held = new Line((int) (2 * detected.lines().periodSamples()), info.separateYc(), detected.frame());
        composite = new short[held.video.length + 2 * CapturedLine.MARGIN];
    }

    void line(Line line, ColourReference burst) {
        timing.add(line);
        add(line, CapturedLine.MARGIN + held.length, Math.min(line.length, CapturedLine.MARGIN));
        if (held.locked
                && held.firstSample > 0
                && held.length > 0.9 * held.periodSamples
                && line.length >= Math.min(CapturedLine.MARGIN, held.length / 2)) {
            measure();
        }
        System.arraycopy(composite, held.length, composite, 0, CapturedLine.MARGIN);
        held.copy(line);
        heldVSign = burst.vSign();
        add(held, CapturedLine.MARGIN, held.length);
    }

    boolean hasPicture() {
        return !store.band(setting(1)).captures().isEmpty() && syncDepth() > 0;
    }

    /** Without calibration, sync is taken to have its proper depth. */
    double mvPerCode() {
        return provenance.calibrated() ? 1000 * info.scales().get(0).voltsPerCode() : reference.syncMv() / syncDepth();
    }

    Findings findings(double seconds, Curve spectrum) {
        Results results = new Results(reference);
        ruleOut(results);
        LineAverage.Setting setting = setting(mvPerCode());
        double depthMv = syncDepth() * mvPerCode();
        LineAverage band = store.band(setting);
        timing.report(reference, results);
        levels.report(mvPerCode(), results);
        results.put("polarity", detected.lines().sign());
        results.put("sync_amplitude", depthMv);
        if (reference.colourSystem() != ColourSystem.SECAM) {
            results.put("burst_amplitude", bursts.amplitude() * mvPerCode());
            results.put("burst_sync_ratio", 100 * bursts.amplitude() / syncDepth());
        }
        LineMap frame = detected.frame();
        Optional<Features> pulseLine = findTestSignals(band, results);
        SyncShapes shapes = new SyncShapes(band.thinned(300), depthMv, results);
        shapes.measurePorches(store.lines(number -> frame.kind(number) == LineKind.PICTURE, setting).stream()
                .flatMap(line -> line.captures().stream())
                .toList());
        shapes.measureFieldSync(store, frame);
        bursts.report(shapes.edgeUs, results);
        List<LineAverage> blankLines = store.lines(number -> frame.kind(number) == LineKind.BLANK, setting);
        NoiseGauge.measure(blankLines, results);
        pulseLine.ifPresent(line -> new PulseBarGauge(line, results).measureGroupDelay());
        results.plot("spectrum", spectrum);
        Displays.draw(store, frame, setting, results);
        return new Findings(
                reference,
                info.rateHz(),
                detected.lines().fragment() ? null : frame.interlaced(),
                frame.interlaced() && setting.colour() && !detected.lines().fragment() ? bursts.firstField() : 0,
                seconds,
                provenance,
                results.all(),
                results.found,
                results.plots,
                Map.of(),
                probe.fit(
                        blankLines,
                        pulseLine.orElse(null),
                        setting,
                        detected.lines().depthCorrection() != 1));
    }

    /** Returns the line with a 2T pulse. */
    private Optional<Features> findTestSignals(LineAverage band, Results results) {
        LineMap frame = detected.frame();
        LineAverage.Setting setting = band.setting();
        Optional<Features> fullField = Optional.of(new Features(band)).filter(LineMeters::isUniform);
        double blackMv =
                reference.standard() == Standard.PAL_M && detected.levels().blackMv() == 0 ? 0 : reference.blackMv();
        fullField.ifPresent(picture -> BarsGauge.measure(picture, blackMv, results));
        if (reference.colourSystem() == ColourSystem.SECAM && detected.colour()) {
            new SecamGauge(setting, roughMhz, results)
                    .measure(
                            band,
                            fullField,
                            store.lines(number -> SecamLine.isIdentLine(frame.dataLine(number)), setting));
        }
        results.lack("bars_.*", "no colour bars");
        return new TestLineGauge(setting, results)
                .measure(
                        store.lines(number -> frame.kind(number) == LineKind.BLANK, setting).stream()
                                .map(Features::new)
                                .toList(),
                        fullField,
                        store.lines(number -> frame.kind(number).hasPicture(), setting).stream()
                                .map(Features::new)
                                .toList());
    }

    private void measure() {
        boolean kept = store.wants(held);
        CapturedLine capture = new CapturedLine(
                kept ? Arrays.copyOf(composite, held.length + 2 * CapturedLine.MARGIN) : composite,
                held,
                heldVSign,
                samplesPerUs,
                reference.burstMiddleUs(),
                roughMhz);
        if (kept) {
            store.add(capture);
        }
        probe.add(held, capture);
        if (held.pulse == Pulse.SYNC) {
            SineFit burst = capture.burst;
            levels.add(held, burst.level() - capture.smoothed(2.35, 1.4), composite);
            if (hasBurst()) {
                bursts.add(held, heldVSign, burst.wave());
            }
        }
    }

    private void add(Line line, int at, int count) {
        System.arraycopy(line.video, 0, composite, at, count);
        for (int i = 0; line.chroma != null && i < count; i++) {
            composite[at + i] = Fixed.saturate(composite[at + i] + line.chroma[i]);
        }
    }

    private void ruleOut(Results results) {
        if (detected.lines().fragment()) {
            results.lack(
                    "line_jitter.*|.*_pulses|(equalising|broad)_width|subcarrier_error|sch_phase|.*_sequence_errors|hum|snr_.*|secam_.*_ident",
                    "the capture is shorter than a field");
        }
        if (!detected.colour()) {
            results.lack(Catalogue.ONLY_WITH_A_BURST, "no burst");
            results.lack("secam_.*", "no subcarrier");
        }
        if (provenance.corrected()) {
            results.lack(
                    "line_frequency_error|line_jitter.*|subcarrier_error|sch_phase", "time base already corrected");
        }
        if (provenance.rateInferred()) {
            results.lack("line_frequency_error|subcarrier_error", "rate inferred from the lines; give the true rate");
        }
        if (!provenance.calibrated()) {
            results.lack("(sync|burst|bar|secam_.*)_amplitude|.*_level|polarity", "levels uncalibrated");
        }
        if (detected.lines().depthCorrection() != 1) {
            results.lack(
                    "sync_width|sync_rise|back_porch|front_porch|equalising_width|broad_width|clipping",
                    "a pilot tone rides on the sync");
        }
        if (!detected.frame().interlaced()) {
            // Whole lines to a field leave room for an even number only.
            results.lack("pre_equalising_pulses", "no standard defines it for progressive scanning");
        }
        if (reference.colourFrames() == 0 || !detected.frame().interlaced()) {
            results.lack(
                    "sch_phase|(field|burst)_sequence_errors",
                    "no standard defines it for "
                            + (detected.frame().interlaced() ? reference.standard() : "progressive scanning"));
        }
    }

    private boolean hasBurst() {
        return detected.colour() && reference.colourSystem() != ColourSystem.SECAM;
    }

    private double syncDepth() {
        return levels.syncDepth() * detected.lines().depthCorrection();
    }

    private LineAverage.Setting setting(double mvPerCode) {
        return new LineAverage.Setting(
                reference,
                mvPerCode,
                syncDepth() * mvPerCode * reference.whiteMv() / reference.syncMv(),
                bursts.subcarrierMhz(),
                samplesPerUs,
                hasBurst());
    }

    /** Whether the first lines of the band look like all of it, as those of a full-field pattern do. */
    private static boolean isUniform(Features band) {
        List<CapturedLine> captures = band.line.captures();
        Curve top = new LineAverage("", captures.subList(0, Math.max(1, captures.size() / 6)), band.line.setting())
                .outline();
        return IntStream.range(0, top.y().length)
                .allMatch(i -> Math.abs(top.y()[i] - band.outline.y()[i])
                        < 0.05 * band.line.setting().whiteMv());
    }
}

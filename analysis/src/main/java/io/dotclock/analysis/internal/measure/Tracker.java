package io.dotclock.analysis.internal.measure;

import io.dotclock.analysis.internal.Receiver;
import io.dotclock.dsp.internal.Fixed;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Frame;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineKind;
import io.dotclock.signal.internal.Pulse;
import io.dotclock.signal.internal.receive.BurstLock;
import io.dotclock.signal.internal.receive.Reception;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Hands each received line to the meters, one line late so that it has both its neighbours; and at the end has everything measured. */
final class Tracker implements Receiver.Listener {
    private final SignalInfo info;
    private final Provenance provenance;
    private final Reception reception;
    private final Norm norm;
    private final double samplesPerUs;
    private final double roughMhz;
    private final TimingMeter timing;
    private final BurstMeter bursts;
    private final LevelMeter levels;
    private final LineStore store;
    private final Line held;
    private final short[] composite;
    private int heldVSign;

    Tracker(SignalInfo info, Provenance provenance, Reception reception) {
        this.info = info;
        this.provenance = provenance;
        this.reception = reception;
        norm = Norm.of(reception.standard());
        samplesPerUs = info.rateHz().toDouble() / 1e6;
        timing = new TimingMeter(reception.lines().periodSamples(), samplesPerUs);
        roughMhz = reception.subcarrier().cyclesPerSample(reception.lines().periodSamples()) * samplesPerUs;
        bursts = new BurstMeter(norm, samplesPerUs, roughMhz);
        levels = new LevelMeter(provenance);
        store = new LineStore(reception.frame());
        held = new Line((int) (2 * reception.lines().periodSamples()), info.separateYc(), reception.frame());
        composite = new short[held.video.length + 2 * Take.MARGIN];
    }

    @Override
    public void line(Line line, BurstLock burst) {
        timing.add(line);
        add(line, Take.MARGIN + held.length, Math.min(line.length, Take.MARGIN));
        if (held.locked
                && held.firstSample > 0
                && held.length > 0.9 * held.periodSamples
                && line.length >= Math.min(Take.MARGIN, held.length / 2)) {
            measure();
        }
        System.arraycopy(composite, held.length, composite, 0, Take.MARGIN);
        held.copy(line);
        heldVSign = burst.vSign();
        add(held, Take.MARGIN, held.length);
    }

    boolean hasPicture() {
        return !store.band(setting(1)).takes().isEmpty() && syncDepth() > 0;
    }

    /** Without calibration, sync is taken to have its proper depth. */
    double mvPerCode() {
        return provenance.calibrated() ? 1000 * info.scales().get(0).voltsPerCode() : norm.syncMv() / syncDepth();
    }

    Analysis analysis(double seconds, Curve spectrum) {
        Results results = new Results(norm);
        ruleOut(results);
        Bundle.Setting setting = setting(mvPerCode());
        double depthMv = syncDepth() * mvPerCode();
        Bundle band = store.band(setting);
        timing.report(norm, results);
        levels.report(mvPerCode(), results);
        results.put("polarity", reception.lines().sign());
        results.put("sync_amplitude", depthMv);
        results.put("burst_amplitude", bursts.amplitude() * mvPerCode());
        results.put("burst_sync_ratio", 100 * bursts.amplitude() / syncDepth());
        Frame frame = reception.frame();
        findTestSignals(band, results);
        SyncShapes shapes = new SyncShapes(band.thinned(300), depthMv, results);
        shapes.measurePorches(store.lines(number -> frame.kind(number) == LineKind.PICTURE, setting).stream()
                .flatMap(line -> line.takes().stream())
                .toList());
        shapes.measureFieldSync(store, frame);
        bursts.report(shapes.edgeUs, results);
        NoiseGauge.measure(store.lines(number -> frame.kind(number) == LineKind.BLANK, setting), results);
        results.plot("spectrum", spectrum);
        Displays.draw(store, frame, setting, results);
        return new Analysis(
                norm,
                info.rateHz(),
                frame.interlaced(),
                frame.interlaced() && setting.colour() ? bursts.firstField() : 0,
                seconds,
                provenance,
                results.all(),
                results.found,
                results.plots);
    }

    private void findTestSignals(Bundle band, Results results) {
        Frame frame = reception.frame();
        Bundle.Setting setting = band.setting();
        Optional<Features> fullField = Optional.of(new Features(band)).filter(Tracker::isUniform);
        double blackMv = norm.standard() == Standard.PAL_M && reception.levels().blackMv() == 0 ? 0 : norm.blackMv();
        fullField.ifPresent(picture -> BarsGauge.measure(picture, blackMv, results));
        results.lack("bars_.*", "no colour bars");
        new TestLineGauge(setting, results)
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
        Take take = new Take(
                kept ? Arrays.copyOf(composite, held.length + 2 * Take.MARGIN) : composite,
                held,
                heldVSign,
                samplesPerUs);
        if (kept) {
            store.add(take);
        }
        if (held.pulse == Pulse.SYNC) {
            Take.Fit burst = take.burst(norm, roughMhz);
            levels.add(held, burst.level() - take.smoothed(2.35, 1.4), composite);
            if (reception.colour()) {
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
        if (!reception.colour()) {
            results.lack(
                    "burst_.*|subcarrier_error|sch_phase|field_sequence_errors|chroma_luma_.*|differential_.*|bars_.*_(chroma|hue)",
                    "no burst");
        }
        if (provenance.corrected()) {
            results.lack(
                    "line_frequency_error|line_jitter.*|subcarrier_error|sch_phase", "time base already corrected");
        }
        if (provenance.rateInferred()) {
            results.lack("line_frequency_error|subcarrier_error", "rate inferred from the lines; give --rate");
        }
        if (!provenance.calibrated()) {
            results.lack("(sync|burst|bar)_amplitude|.*_level|polarity", "levels uncalibrated");
        }
        if (reception.lines().depthCorrection() != 1) {
            results.lack(
                    "sync_width|sync_rise|back_porch|front_porch|equalising_width|broad_width|clipping",
                    "a pilot tone rides on the sync");
        }
        if (norm.colourFrames() == 0 || !reception.frame().interlaced()) {
            results.lack(
                    "sch_phase|(field|burst)_sequence_errors",
                    "no standard defines it for "
                            + (reception.frame().interlaced() ? norm.standard() : "progressive scanning"));
        }
    }

    private double syncDepth() {
        return levels.syncDepth() * reception.lines().depthCorrection();
    }

    private Bundle.Setting setting(double mvPerCode) {
        return new Bundle.Setting(
                norm,
                mvPerCode,
                syncDepth() * mvPerCode * norm.whiteMv() / norm.syncMv(),
                bursts.subcarrierMhz(),
                samplesPerUs,
                reception.colour());
    }

    /** Whether the first lines of the band look like all of it, as those of a full-field pattern do. */
    private static boolean isUniform(Features band) {
        List<Take> takes = band.line.takes();
        Curve top = new Bundle("", takes.subList(0, Math.max(1, takes.size() / 6)), band.line.setting()).outline();
        return IntStream.range(0, top.y().length)
                .allMatch(i -> Math.abs(top.y()[i] - band.outline.y()[i])
                        < 0.05 * band.line.setting().whiteMv());
    }
}

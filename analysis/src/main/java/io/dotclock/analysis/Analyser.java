package io.dotclock.analysis;

import io.dotclock.analysis.internal.findings.Findings;
import io.dotclock.analysis.internal.findings.Provenance;
import io.dotclock.analysis.internal.findings.ReferenceValues;
import io.dotclock.analysis.internal.measure.DataMeter;
import io.dotclock.analysis.internal.measure.RfMeter;
import io.dotclock.analysis.internal.measure.SignalMeter;
import io.dotclock.analysis.internal.watch.LatestStretch;
import io.dotclock.formats.Recording;
import io.dotclock.formats.internal.signal.RecordingReader;
import io.dotclock.receiver.Separation;
import io.dotclock.receiver.internal.FrameDecoder;
import io.dotclock.receiver.internal.Receiver;
import io.dotclock.receiver.internal.YuvFrame;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Pump;
import io.dotclock.signal.internal.lock.Acquired;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Measures a signal of any length, in constant memory. The setters say how, and {@link #analyse} does it.
 *
 * <pre>{@code
 * Analysis analysis = Analyser.of(recording).analyse().orElseThrow();
 * OptionalDouble syncMv = analysis.measurement("sync_amplitude").value();
 * }</pre>
 */
public final class Analyser {
    /** Enough for every measurement, and short enough to follow a hand on a trimmer. */
    static final double WATCH_SECONDS = 0.2;

    private final Signal signal;
    private @Nullable Standard standard;
    private boolean uncalibrated;
    private Limits limits = Limits.NONE;
    private LongPredicate goOn = samples -> true;

    private Analyser(Signal signal) {
        this.signal = signal;
    }

    /** Of a {@code Recording} it also knows how far the rate and the levels can be believed. */
    public static Analyser of(Signal signal) {
        return new Analyser(signal);
    }

    /** The standard to hold it against, where the signal cannot tell: whether it has set-up, or has no burst. By default its own. */
    public Analyser standard(Standard standard) {
        this.standard = standard;
        return this;
    }

    /** Refers levels to the signal's sync, since its scale is not in volts. */
    public Analyser uncalibrated(boolean uncalibrated) {
        this.uncalibrated = uncalibrated;
        return this;
    }

    /** In place of the standard's, for the measurements that they name. */
    public Analyser limits(Limits limits) {
        this.limits = limits;
        return this;
    }

    /** Is given the samples read so far, between blocks, and returns false to measure no more than those. */
    public Analyser whilst(LongPredicate goOn) {
        this.goOn = goOn;
        return this;
    }

    /**
     * Reads the signal. Empty if it has no whole field in lock.
     *
     * @throws BadInputException if it is plainly of another standard than the one given
     */
    public Optional<Analysis> analyse() throws IOException {
        return measure(signal, goOn);
    }

    /**
     * Reads the signal as fast as it comes, and measures one fifth of a second after another, each by itself. What comes meanwhile is
     * skipped, so the results are always fresh. They leave out the RF channel. The test of {@link #whilst} runs on another thread.
     *
     * @param results is given each, or nothing for a stretch without a whole field in lock
     */
    public void watch(Consumer<Optional<Analysis>> results) throws IOException {

        try (LatestStretch stretches = new LatestStretch(
                signal, (int) (WATCH_SECONDS * signal.info().rateHz().toDouble()), goOn)) {
            for (Optional<Signal> next = stretches.next(); next.isPresent(); next = stretches.next()) {
                results.accept(measure(next.get(), samples -> true));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Of the signal, or of a stretch of it, which is surveyed afresh. */
    private Optional<Analysis> measure(Signal source, LongPredicate more) throws IOException {
        SignalInfo own = signal.info();
        Acquired known = Acquired.of(source).orElse(null);
        SignalInfo info = standard == null
                ? own
                : new SignalInfo(
                        checked(standard, Acquired.of(signal).orElse(null)),
                        own.rateHz(),
                        own.channels(),
                        own.scales());
        SignalMeter meter = new SignalMeter(info, provenance());
        FirstPicture picture = new FirstPicture();
        DataMeter data = new DataMeter();
        Receiver receiver = new Receiver(
                info,
                known == null ? null : new Acquired(known.format().as(info.standard()), known.firstSample()),
                List.of(meter.lines(), picture, data));
        Pump.run(source, List.of(meter, receiver), more::test);
        return meter.findings()
                .map(data::addTo)
                .map(findings -> withRf(source, findings))
                .map(findings -> new Analysis(findings.judgedBy(limits.byName), picture.rgb, picture.width));
    }

    private Standard checked(Standard wanted, @Nullable Acquired known) {
        ReferenceValues asked = ReferenceValues.of(wanted);
        ReferenceValues own = ReferenceValues.of(signal.info().standard());
        boolean colour = known == null || known.format().colour();
        if (asked.lines() != own.lines()
                || (colour
                        && (asked.colourSystem() != own.colourSystem()
                                || asked.subcarrierHz() != own.subcarrierHz()))) {
            throw new BadInputException((signal instanceof Recording recording ? recording.name() : "the signal")
                    + " is " + (colour ? own.standard() : own.lines() + "-line video") + ", not " + wanted
                    + "; leave out " + Setting.STANDARD.mention() + " to measure it as it is");
        }
        return wanted;
    }

    private static Findings withRf(Signal source, Findings findings) {
        return source instanceof RecordingReader file
                ? file.demodulator()
                        .map(rf -> RfMeter.addTo(findings, rf, file.centreHz().orElse(null)))
                        .orElse(findings)
                : findings;
    }

    private Provenance provenance() {
        return signal instanceof RecordingReader file
                ? new Provenance(
                        file.isRateInferred(),
                        file.isTimeBaseCorrected(),
                        file.isCalibrated() && !uncalibrated,
                        file.rails()[0],
                        file.rails()[1])
                : new Provenance(false, false, !uncalibrated, Short.MIN_VALUE, Short.MAX_VALUE);
    }

    private static final class FirstPicture extends FrameDecoder {
        int[] rgb = new int[0];
        int width;

        FirstPicture() {
            super(Separation.AUTO);
        }

        @Override
        protected boolean wants(long frame, long firstSample) {
            return rgb.length == 0;
        }

        @Override
        protected void show(YuvFrame picture, boolean whole) {
            rgb = picture.rgb();
            width = picture.format.width();
        }

        @Override
        public void finish() {
            showLoneField();
        }
    }
}

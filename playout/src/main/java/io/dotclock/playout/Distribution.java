package io.dotclock.playout;

import io.dotclock.outputs.internal.device.AsyncLineSink;
import io.dotclock.outputs.internal.device.AsyncSink;
import io.dotclock.outputs.internal.device.Device;
import io.dotclock.outputs.internal.device.LiveSink;
import io.dotclock.outputs.internal.device.Pacer;
import io.dotclock.outputs.internal.device.Speaker;
import io.dotclock.outputs.internal.view.ChipControl;
import io.dotclock.outputs.internal.view.Viewer;
import io.dotclock.receiver.internal.LineSink;
import io.dotclock.receiver.internal.Receiver;
import io.dotclock.signal.Signal;
import io.dotclock.signal.Sink;
import io.dotclock.signal.internal.DelayedSink;
import io.dotclock.signal.internal.Notices;
import io.dotclock.signal.internal.Pump;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Feeds a signal to its files, its device, its window and its speaker, with one receiver for all that look at its lines. */
final class Distribution {
    /** From the middle of a field until the window shows it. */
    private static final double WINDOW_DELAY_SECONDS = 0.02;

    private final Rig rig;
    private final Signal signal;
    private final RunConfig config;
    private final SoundRouting sound;
    private final BooleanSupplier stopRequested;
    private final @Nullable LiveSink pace;
    private final boolean hasDevice;

    Distribution(Rig rig, RunConfig config, BooleanSupplier stopRequested) {
        this.rig = rig;
        this.config = config;
        signal = rig.signal;
        sound = rig.sound;
        Device device = rig.device;
        this.stopRequested = stopRequested;
        hasDevice = device != null;
        pace = device != null
                ? device.sink(signal.info(), sound.track, stopRequested)
                : config.realTime ? new Pacer(signal.info().rateHz(), config.notices) : null;
    }

    Status newStatus() {
        return new Status(pace);
    }

    boolean hasTimeToSpare() {
        return pace != null && pace.hasTimeToSpare();
    }

    /** Returns the samples moved. */
    long run(Targets files, @Nullable Viewer viewer, @Nullable ChipControl chip, Pump.Monitor monitor)
            throws IOException {
        // Running late spoils nothing for a window or a speaker alone, so it is not worth a notice.
        LiveSink clock = pace == null && (viewer != null || sound.speaker != null)
                ? new Pacer(signal.info().rateHz(), Notices.NONE)
                : pace;
        List<Sink> sinks =
                new ArrayList<>(clock == null || (hasDevice && config.rf != null) ? List.of() : List.of(clock));
        if (config.rf != null) {
            Sink modulator = rig.modulator(config.rf, new Pump.Tee(iqSinks(files)));
            sinks.add(hasDevice ? modulator : inStep(modulator));
        }
        files.sinks.forEach(sink -> sinks.add(
                hasDevice ? AsyncSink.whole(sink, signal.info(), config.notices, stopRequested) : inStep(sink)));
        boolean alone = pace == null && files.sinks.isEmpty() && files.lineSinks.isEmpty();
        List<LineSink> window = viewer == null
                ? List.of()
                : viewer.feeds(signal.info(), alone, chip, stopRequested).stream()
                        .map(files::scanned)
                        .toList();
        if (!files.lineSinks.isEmpty() || viewer != null) {
            sinks.add(hasDevice ? receiverBeside(files.lineSinks, window) : inStep(receiver(files.lineSinks, window)));
        }
        if (sound.speaker != null) {
            double delaySeconds = hasDevice ? 0 : Speaker.LEAD_SECONDS + (viewer == null ? 0 : WINDOW_DELAY_SECONDS);
            sinks.add(sound.speaker.following(Objects.requireNonNull(clock), delaySeconds, stopRequested));
        }
        if (viewer == null) {
            return Pump.run(signal, sinks, monitor);
        }
        LiveSink urgent = sound.speaker == null ? pace : clock;
        return viewer.runBeside(() -> Pump.run(signal, sinks, samples -> {
            viewer.giveWay(urgent != null && urgent.isRunningShort());
            return monitor.moved(samples) && !viewer.isClosed();
        }));
    }

    private List<Sink> iqSinks(Targets files) {
        return rig.device == null
                ? files.iqSinks
                : Stream.concat(
                                Stream.of(rig.device.inlet(Objects.requireNonNull(pace))),
                                files.iqSinks.stream()
                                        .map(sink ->
                                                AsyncSink.wholeIq(sink, signal.info(), config.notices, stopRequested)))
                        .toList();
    }

    /** A device's own queue gives the sound card its time. Without one, the picture must be held back. */
    private Sink inStep(Sink sink) {
        return sound.speaker == null ? sink : new DelayedSink(sink, signal.info(), Speaker.LEAD_SECONDS);
    }

    private Receiver receiver(List<? extends LineSink> files, List<LineSink> window) {
        return Receiver.of(
                signal, Stream.concat(files.stream(), window.stream()).toList());
    }

    /** Nothing may hold a device up, nor one file another, so each has a thread. */
    private Sink receiverBeside(List<LineSink> files, List<LineSink> window) {
        List<AsyncLineSink> apart = files.stream()
                .map(sink -> new AsyncLineSink(sink, config.notices, stopRequested))
                .toList();
        return AsyncSink.skipping(
                receiver(apart, window),
                signal.info(),
                config.notices,
                stopRequested,
                () -> apart.forEach(AsyncLineSink::giveUp));
    }
}

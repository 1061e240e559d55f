package io.dotclock.playout;

import io.dotclock.outputs.internal.device.AsyncLineSink;
import io.dotclock.outputs.internal.device.AsyncSink;
import io.dotclock.outputs.internal.device.Device;
import io.dotclock.outputs.internal.device.LiveSink;
import io.dotclock.outputs.internal.device.Pacer;
import io.dotclock.outputs.internal.view.ChipControl;
import io.dotclock.outputs.internal.view.Viewer;
import io.dotclock.receiver.internal.LineSink;
import io.dotclock.receiver.internal.Receiver;
import io.dotclock.signal.Signal;
import io.dotclock.signal.Sink;
import io.dotclock.signal.internal.Notices;
import io.dotclock.signal.internal.Pump;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Feeds a signal to its files, its device and its window, with one receiver for all that look at its lines. */
final class Distribution {
    private final Signal signal;
    private final RunConfig config;
    private final BooleanSupplier stopRequested;
    private final @Nullable LiveSink pace;
    private final boolean hasDevice;

    Distribution(Signal signal, RunConfig config, @Nullable Device device, BooleanSupplier stopRequested) {
        this.signal = signal;
        this.config = config;
        this.stopRequested = stopRequested;
        hasDevice = device != null;
        pace = device != null
                ? device.sink(signal.info(), stopRequested)
                : config.realTime ? new Pacer(signal.info().rateHz(), config.notices) : null;
    }

    Status newStatus() {
        return new Status(pace);
    }

    /** Returns the samples moved. */
    long run(Targets files, @Nullable Viewer viewer, @Nullable ChipControl chip, Pump.Monitor monitor)
            throws IOException {
        List<Sink> sinks = new ArrayList<>(pace == null ? List.of() : List.of(pace));
        files.sinks.forEach(sink ->
                sinks.add(hasDevice ? AsyncSink.whole(sink, signal.info(), config.notices, stopRequested) : sink));
        boolean alone = sinks.isEmpty() && files.lineSinks.isEmpty();
        List<LineSink> window =
                viewer == null ? List.of() : List.of(viewer.feed(signal.info(), alone, chip, stopRequested));
        if (!files.lineSinks.isEmpty() || viewer != null) {
            sinks.add(hasDevice ? receiverBeside(files.lineSinks, window) : receiver(files.lineSinks, window));
        }
        if (viewer == null) {
            return Pump.run(signal, sinks, monitor);
        }
        if (pace == null) {
            // Running late spoils nothing here, so it is not worth a notice.
            sinks.add(new Pacer(signal.info().rateHz(), Notices.NONE));
        }
        return viewer.runBeside(() -> Pump.run(signal, sinks, samples -> monitor.moved(samples) && !viewer.isClosed()));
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

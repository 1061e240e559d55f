package io.dotclock.cli;

import io.dotclock.outputs.internal.Targets;
import io.dotclock.outputs.internal.live.Bystander;
import io.dotclock.outputs.internal.live.LiveSink;
import io.dotclock.outputs.internal.live.Pacer;
import io.dotclock.outputs.internal.view.ChipControl;
import io.dotclock.outputs.internal.view.Viewer;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Sink;
import io.dotclock.signal.internal.Pump;
import io.dotclock.signal.internal.Rates;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Takes a signal to its files, its device and its window, and shows how far it has come. */
final class Delivery {
    private final Signal signal;
    private final OutputOptions output;
    private final Messages messages;
    private OptionalLong length = OptionalLong.empty();
    private @Nullable LiveSink live;
    private @Nullable ChipControl chip;
    private Runnable afterBlock = () -> {};
    private boolean cutShort;

    Delivery(Signal signal, OutputOptions output, Messages messages) {
        this.signal = signal;
        this.output = output;
        this.messages = messages;
    }

    /** In samples, for the progress bar. */
    Delivery length(OptionalLong length) {
        this.length = length;
        return this;
    }

    /** The sink that sets the pace, if any. Beside a device, the others must not hold it up. */
    Delivery pacedBy(@Nullable LiveSink live) {
        this.live = live;
        return this;
    }

    /** For the window's keys. */
    Delivery chip(@Nullable ChipControl chip) {
        this.chip = chip;
        return this;
    }

    Delivery afterBlock(Runnable afterBlock) {
        this.afterBlock = afterBlock;
        return this;
    }

    /** Whether the user ended the run, by Ctrl-C or by closing the window. */
    boolean wasCutShort() {
        return cutShort;
    }

    /** Returns the samples moved. */
    long run(Targets targets) throws IOException {
        SignalInfo info = signal.info();
        List<Sink> sinks = new ArrayList<>(live == null ? List.of() : List.of(live));
        for (Sink sink : targets.sinks(signal)) {
            sinks.add(
                    live == null || live instanceof Pacer
                            ? sink
                            : new Bystander(sink, info, messages::say, Interruption::requested));
        }
        if (!output.hasWindow()) {
            return pump(sinks, live == null ? length : OptionalLong.empty(), Interruption::requested);
        }
        Rates.requirePicture(info.rateHz(), OutputOptions.WINDOW);
        try (Viewer viewer = output.openWindow(messages)) {
            sinks.add(viewer.sink(info, sinks.isEmpty(), chip));
            if (live == null) {
                // Running late spoils nothing here, so it is not worth a message.
                sinks.add(new Pacer(info.rateHz(), late -> {})
                        .heldWhile(() -> viewer.isHolding() && !Interruption.requested()));
            }
            return viewer.runBeside(
                    () -> pump(sinks, OptionalLong.empty(), () -> Interruption.requested() || viewer.isClosed()));
        }
    }

    private long pump(List<Sink> sinks, OptionalLong barLength, BooleanSupplier stop) throws IOException {
        try (Progress progress = new Progress(messages, signal.info(), barLength);
                StatusLine status = new StatusLine(messages, signal.info(), live)) {
            return Pump.run(signal, sinks, samples -> {
                afterBlock.run();
                progress.show(samples);
                status.show(samples);
                cutShort = stop.getAsBoolean();
                return !cutShort;
            });
        }
    }
}

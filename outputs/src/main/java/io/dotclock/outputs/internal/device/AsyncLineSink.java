package io.dotclock.outputs.internal.device;

import io.dotclock.receiver.internal.LineSink;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.Notices;
import io.dotclock.signal.internal.lock.ColourReference;
import io.dotclock.signal.internal.lock.DetectedFormat;
import java.io.IOException;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Runs one of a receiver's sinks beside a device, so that it holds up neither the receiver nor the other sinks. */
public final class AsyncLineSink extends SideThread<AsyncLineSink.Item> implements LineSink {
    /** Nearly two seconds. */
    private static final int MAX_LINES = 28_000;

    private record Tuning(DetectedFormat detected, long firstSample) {}

    static final class Item {
        final Line line;
        ColourReference colour = ColourReference.NONE;

        @Nullable
        Tuning tuning;

        Item(Line like) {
            line = new Line((int) (1.1 * like.periodSamples), like.chroma != null, like.frame);
        }
    }

    private final LineSink sink;
    private @Nullable Tuning sent;
    private @Nullable Tuning taken;

    public AsyncLineSink(LineSink sink, Notices notices, BooleanSupplier stopRequested) {
        super(MAX_LINES, notices, stopRequested);
        this.sink = sink;
        startThread();
    }

    @Override
    public boolean runsFree() {
        return sink.runsFree();
    }

    @Override
    public void tune(DetectedFormat detected, long firstSample) {
        sent = new Tuning(detected, firstSample);
    }

    @Override
    public void line(Line line, ColourReference colour) {
        Item item = isOpen() ? claim(() -> new Item(line)) : null;
        if (item == null) {
            giveUp();
            return;
        }
        item.line.copy(line);
        item.colour = colour;
        item.tuning = sent;
        send(item);
    }

    @Override
    public boolean wantsMore(long samples) {
        return isOpen();
    }

    @Override
    void begin() {}

    @Override
    boolean take(Item item) {
        Tuning tuning = Objects.requireNonNull(item.tuning);
        if (!tuning.equals(taken)) {
            taken = tuning;
            sink.tune(tuning.detected, tuning.firstSample);
        }
        sink.line(item.line, item.colour);
        return sink.wantsMore(tuning.firstSample + item.line.endSample());
    }

    @Override
    void end() throws IOException {
        sink.finish();
    }
}

package io.dotclock.cli;

import io.dotclock.outputs.internal.live.LiveSink;
import io.dotclock.signal.SignalInfo;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One line on the terminal that shows how a real-time run is doing. */
final class StatusLine implements AutoCloseable {
    private static final long PERIOD_NANOS = 500_000_000;

    private final Messages messages;
    private final @Nullable LiveSink sink;
    private final double samplesPerSecond;
    private long shownAtNanos = System.nanoTime();
    private long waitedNanos;

    /** Shows nothing without a sink. */
    StatusLine(Messages messages, SignalInfo info, @Nullable LiveSink sink) {
        this.messages = messages;
        this.sink = Messages.ON_TERMINAL ? sink : null;
        samplesPerSecond = info.rateHz().toDouble();
    }

    void show(long samples) {
        long elapsedNanos = System.nanoTime() - shownAtNanos;
        if (sink == null || elapsedNanos < PERIOD_NANOS) {
            return;
        }
        long seconds = (long) (samples / samplesPerSecond);
        messages.status(String.format(
                Locale.ROOT,
                "%d:%02d:%02d  load %3.0f%%  buffer %3.0f%%  underruns %d",
                seconds / 3600,
                seconds / 60 % 60,
                seconds % 60,
                Math.max(0, 100 - 100.0 * (sink.waitedNanos() - waitedNanos) / elapsedNanos),
                100 * sink.bufferFill(),
                sink.underruns()));
        shownAtNanos += elapsedNanos;
        waitedNanos = sink.waitedNanos();
    }

    @Override
    public void close() {
        if (sink != null) {
            messages.status("");
        }
    }
}

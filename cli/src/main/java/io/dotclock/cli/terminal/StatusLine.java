package io.dotclock.cli.terminal;

import io.dotclock.playout.Status;
import io.dotclock.signal.SignalInfo;
import java.util.Locale;

/** One line on the terminal that shows how a real-time run is doing. */
public final class StatusLine implements AutoCloseable {
    private static final long PERIOD_NANOS = 500_000_000;

    private final Messages messages;
    private final double samplesPerSecond;
    private long shownAtNanos = System.nanoTime();
    private long idleNanos;
    private boolean shown;

    public StatusLine(Messages messages, SignalInfo info) {
        this.messages = messages;
        samplesPerSecond = info.rateHz().toDouble();
    }

    public void show(Status status) {
        long elapsedNanos = System.nanoTime() - shownAtNanos;
        if (!Messages.ON_TERMINAL || elapsedNanos < PERIOD_NANOS) {
            return;
        }
        long seconds = (long) (status.samples() / samplesPerSecond);
        messages.status(String.format(
                Locale.ROOT,
                "%d:%02d:%02d  load %3.0f%%  buffer %3.0f%%  underruns %d",
                seconds / 3600,
                seconds / 60 % 60,
                seconds % 60,
                Math.max(0, 100 - 100.0 * (status.idleNanos() - idleNanos) / elapsedNanos),
                100 * status.bufferFill(),
                status.underruns()));
        shown = true;
        shownAtNanos += elapsedNanos;
        idleNanos = status.idleNanos();
    }

    @Override
    public void close() {
        if (shown) {
            messages.status("");
        }
    }
}

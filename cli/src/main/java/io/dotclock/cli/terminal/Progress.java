package io.dotclock.cli.terminal;

import io.dotclock.signal.SignalInfo;
import java.time.Duration;
import java.util.OptionalLong;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar on the terminal for work that takes more than a moment. Anywhere else it shows nothing. */
public final class Progress implements AutoCloseable {
    private static final long DELAY_NANOS = 700_000_000;
    private static final int WIDTH = 76;

    private final Messages messages;
    private final double samplesPerSecond;
    private final OptionalLong length;
    private final long startNanos = System.nanoTime();
    private @Nullable ProgressBar bar;

    public Progress(Messages messages, SignalInfo info, OptionalLong length) {
        this.messages = messages;
        this.length = length;
        samplesPerSecond = info.rateHz().toDouble();
    }

    public void show(long samples) {
        if (bar == null && Messages.ON_TERMINAL && length.isPresent() && System.nanoTime() - startNanos > DELAY_NANOS) {
            bar = new ProgressBarBuilder()
                    .setInitialMax(length.getAsLong())
                    .startsFrom(samples, Duration.ofNanos(System.nanoTime() - startNanos))
                    .setUnit(" s", Math.round(samplesPerSecond))
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .setConsumer(new DelegatingProgressBarConsumer(messages::status, WIDTH))
                    .build();
        }
        if (bar != null) {
            bar.stepTo(samples);
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            messages.status("");
        }
    }
}

package io.dotclock.outputs.internal.live;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.internal.Pump;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Holds a run to real time by the system's clock, for files and pipes. It takes no samples itself. */
public final class Pacer extends LiveSink implements Pump.Follower {
    /** A run that falls further behind starts afresh, instead of racing to catch up. */
    private static final long MAX_LATE_NANOS = 500_000_000;

    private static final long HOLD_POLL_NANOS = 2_000_000;

    private final double nanosPerSample;
    private BooleanSupplier held = () -> false;
    private long startNanos;
    private long samples;
    private long lateNanos;
    private long underruns;

    public Pacer(Ratio rateHz, Consumer<String> remarks) {
        super(remarks);
        nanosPerSample = 1e9 / rateHz.toDouble();
    }

    /** Makes it wait, with its clock stopped, for as long as something says so. */
    public Pacer heldWhile(BooleanSupplier held) {
        this.held = held;
        return this;
    }

    @Override
    public void start() {
        startNanos = System.nanoTime();
    }

    @Override
    public boolean write(short[][] channels, int count) {
        while (held.getAsBoolean()) {
            long beforeNanos = System.nanoTime();
            pause(HOLD_POLL_NANOS);
            startNanos += System.nanoTime() - beforeNanos;
        }
        samples += count;
        long dueNanos = startNanos + (long) (samples * nanosPerSample);
        lateNanos = System.nanoTime() - dueNanos;
        if (lateNanos > MAX_LATE_NANOS) {
            startNanos += lateNanos;
            underruns++;
        }
        for (long early = -lateNanos; early > 0; early = dueNanos - System.nanoTime()) {
            pause(early);
        }
        reportUnderruns(false);
        return true;
    }

    @Override
    public double bufferFill() {
        return Math.max(0, Math.min(1, 1 - (double) lateNanos / MAX_LATE_NANOS));
    }

    @Override
    public long underruns() {
        return underruns;
    }
}

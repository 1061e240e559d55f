package io.dotclock.outputs.internal.device;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.internal.Notices;
import io.dotclock.signal.internal.Pump;

/** Holds a run to real time by the system's clock, for files and pipes. It takes no samples itself. */
public final class Pacer extends LiveSink implements Pump.Follower {
    /** A run that falls further behind starts afresh, instead of racing to catch up. */
    private static final long MAX_LATE_NANOS = 500_000_000;

    /** Well within what a speaker's lead leaves over after its card's buffer. */
    private static final long SHORT_LATE_NANOS = 30_000_000;

    private final double nanosPerSample;

    private long startNanos;
    private long samples;
    private long lateNanos;
    private long underruns;

    public Pacer(Ratio rateHz, Notices notices) {
        super(notices);
        nanosPerSample = 1e9 / rateHz.toDouble();
    }

    @Override
    public void start() {
        startNanos = System.nanoTime();
    }

    @Override
    public boolean write(short[][] channels, int count) {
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
        noteOnAir((double) samples * nanosPerSample / 1e9);
        reportUnderruns(false);
        return true;
    }

    @Override
    public double bufferFill() {
        return Math.max(0, Math.min(1, 1 - (double) lateNanos / MAX_LATE_NANOS));
    }

    @Override
    public boolean isRunningShort() {
        return lateNanos > SHORT_LATE_NANOS;
    }

    @Override
    public long underruns() {
        return underruns;
    }
}

package io.dotclock.outputs.internal.device;

import io.dotclock.signal.Notice;
import io.dotclock.signal.Sink;
import io.dotclock.signal.internal.Notices;
import java.util.concurrent.locks.LockSupport;

/** A sink that sets the pace by making {@link #write} wait. All its methods but {@link #secondsOnAir} are for the thread that writes. */
public abstract class LiveSink implements Sink {
    private static final long MESSAGE_GAP_NANOS = 2_000_000_000;

    /** Without news for this long, the signal is taken to have stopped. */
    private static final long AIR_PATIENCE_NANOS = 400_000_000;

    /** Less than any sink keeps while it waits for a source. */
    private static final double SHORT_FILL = 0.3;

    private final Notices notices;
    private volatile long zeroNanos;
    private volatile long notedNanos = System.nanoTime() - AIR_PATIENCE_NANOS;
    private long waitedNanos;

    private long underrunsSaid;
    private long saidAtNanos = System.nanoTime() - MESSAGE_GAP_NANOS;

    LiveSink(Notices notices) {
        this.notices = notices;
    }

    /** From 0 to 1. */
    public abstract double bufferFill();

    /** The times that the samples came too late; a run of late buffers counts once. */
    public abstract long underruns();

    /** Whether so much is queued that the signal's thread could wait a little longer for a source, with no sample late. */
    public boolean hasTimeToSpare() {
        return false;
    }

    /** Whether samples will soon be late, unless the signal's thread gets more of the processor. */
    public boolean isRunningShort() {
        return !hasTimeToSpare() && bufferFill() < SHORT_FILL;
    }

    /** The time in the signal that is on air at a moment of {@link System#nanoTime}; NaN while none is. */
    final double secondsOnAir(long nanos) {
        return System.nanoTime() - notedNanos < AIR_PATIENCE_NANOS ? (double) (nanos - zeroNanos) / 1e9 : Double.NaN;
    }

    /** Notes the time in the signal that is on air now. One thread at a time may call it. */
    final void noteOnAir(double seconds) {
        long nowNanos = System.nanoTime();
        zeroNanos = nowNanos - (long) (1e9 * seconds);
        notedNanos = nowNanos;
    }

    /** The time spent waiting, which is what the load leaves over. */
    public final long waitedNanos() {
        return waitedNanos;
    }

    final void pause(long nanos) {
        long start = System.nanoTime();
        LockSupport.parkNanos(nanos);
        waitedNanos += System.nanoTime() - start;
    }

    /** Tells of new underruns, but not more often than can be read. */
    final void reportUnderruns(boolean last) {
        long underrunsSeen = underruns();
        if (underrunsSeen > underrunsSaid && (last || System.nanoTime() - saidAtNanos >= MESSAGE_GAP_NANOS)) {
            underrunsSaid = underrunsSeen;
            saidAtNanos = System.nanoTime();
            notices.say(
                    Notice.Kind.LATE,
                    "underrun " + underrunsSeen
                            + ": the samples came too late and the signal had a gap; if it recurs, lower the rate or the machine's load");
        }
    }
}

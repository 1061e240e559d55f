package io.dotclock.formats.internal.ffmpeg;

import io.dotclock.formats.internal.Ffmpeg;
import io.dotclock.formats.internal.Threads;
import io.dotclock.formats.internal.nut.NutReader;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** One run of ffmpeg that decodes. */
final class Child implements Closeable {
    private static final long WATCH_MS = 200;

    final Ffmpeg ffmpeg;
    final FrameLog log = new FrameLog();
    final NutReader packets;
    private volatile long patienceNanos;
    private volatile long waitingSinceNanos = System.nanoTime();
    private volatile boolean waiting = true;
    private volatile boolean stalled;
    private volatile boolean closed;

    Child(FfmpegInput input, List<String> arguments) throws IOException {
        ffmpeg = new Ffmpeg("read " + input.name(), arguments, log);
        packets = new NutReader(ffmpeg.output());
    }

    /** From now on it is stopped if it keeps the reader waiting for so long. */
    void watch(long nanos) {
        boolean watched = patienceNanos > 0;
        patienceNanos = nanos;
        if (!watched) {
            Threads.start("stall watch", this::watchForStall);
        }
    }

    /** Null at the end. */
    NutReader.@Nullable Packet next() throws IOException {
        waitingSinceNanos = System.nanoTime();
        waiting = true;
        try {
            return packets.next();
        } finally {
            waiting = false;
        }
    }

    /** For how long it had sent nothing, if it was stopped for that. */
    OptionalLong stalledSeconds() {
        return stalled ? OptionalLong.of(TimeUnit.NANOSECONDS.toSeconds(patienceNanos)) : OptionalLong.empty();
    }

    void stop() {
        closed = true;
        ffmpeg.close();
    }

    @Override
    public void close() {
        stop();
    }

    private void watchForStall() {
        while (!closed) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(WATCH_MS));
            if (waiting && System.nanoTime() - waitingSinceNanos > patienceNanos) {
                stalled = true;
                close();
            }
        }
    }
}

package io.dotclock.transmission.internal.rf;

import io.dotclock.dsp.internal.ComplexFir;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** A ring of chunks on their way through the vision filter. Any thread may filter any of them, so the bits do not depend on which does. */
final class VisionChunks {
    private static final int FILTERED = 0;
    private static final int WAITING = 1;
    private static final int TAKEN = 2;
    private static final long POLL_NANOS = 20_000;

    /** The composite signal, with what the filter reads before and after it, and the result. */
    static final class Chunk {
        final short[] video;
        final short[][] iq = new short[2][Carrier.CHUNK];
        int length;

        private final AtomicInteger state = new AtomicInteger(FILTERED);

        private Chunk(int reach) {
            video = new short[Carrier.CHUNK + 2 * reach];
        }
    }

    /** What one thread filters with. */
    private final class Bench {
        private final ComplexFir filter = design.newFilter();
        private final int[] amplitudes = new int[Carrier.CHUNK + 2 * design.reach];

        /** Returns false if no chunk was waiting. */
        boolean filterOldest() {
            for (long number = collected; number < submitted; number++) {
                Chunk chunk = at(number);
                if (chunk.state.compareAndSet(WAITING, TAKEN)) {
                    design.amplitudes(chunk.video, amplitudes, chunk.length + 2 * design.reach);
                    filter.filter(amplitudes, chunk.iq[0], chunk.iq[1], chunk.length);
                    chunk.state.set(FILTERED);
                    return true;
                }
            }
            return false;
        }
    }

    private final VisionDesign design;
    private final Chunk[] ring;
    private final Bench own;
    private final Thread[] helpers;

    // Only the thread that owns the ring writes these.
    private volatile long submitted;
    private volatile long collected;
    private volatile boolean stopped;

    VisionChunks(VisionDesign design, int size, int helperCount) {
        this.design = design;
        ring = Stream.generate(() -> new Chunk(design.reach)).limit(size).toArray(Chunk[]::new);
        own = new Bench();
        helpers = Stream.generate(Bench::new)
                .limit(helperCount)
                .map(bench -> new Thread(() -> help(bench), "modulator"))
                .toArray(Thread[]::new);
    }

    void start() {
        for (Thread helper : helpers) {
            helper.setDaemon(true);
            helper.start();
        }
    }

    /** Those that have been submitted and not collected. */
    int inFlight() {
        return (int) (submitted - collected);
    }

    /** The one to fill, which is free while fewer than all are in flight. */
    Chunk next() {
        return at(submitted);
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // only this thread writes it
    void submit() {
        next().state.set(WAITING);
        submitted++;
        wake();
    }

    /** Returns the oldest when it has been filtered, and helps meanwhile. It stays valid until it is filled again. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // likewise
    Chunk collect() {
        Chunk oldest = at(collected);
        while (oldest.state.get() != FILTERED) {
            if (!own.filterOldest()) {
                LockSupport.parkNanos(POLL_NANOS);
            }
        }
        collected++;
        return oldest;
    }

    void stop() {
        stopped = true;
        wake();
    }

    private void wake() {
        for (Thread helper : helpers) {
            LockSupport.unpark(helper);
        }
    }

    private void help(Bench bench) {
        while (!stopped) {
            if (!bench.filterOldest()) {
                LockSupport.park();
            }
        }
    }

    private Chunk at(long number) {
        return ring[(int) (number % ring.length)];
    }
}

package io.dotclock.outputs.internal.device;

import io.dotclock.formats.SampleFormat;
import io.dotclock.formats.internal.samples.IqEncoder;
import io.dotclock.platform.internal.Transmitter;
import io.dotclock.signal.internal.Notices;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Feeds a radio its I/Q samples through a ring of buffers. It starts once the ring is full, and gets no carrier while that is dry. */
final class RadioSink extends LiveSink {
    private static final double RING_SECONDS = 0.3;
    private static final long POLL_NANOS = 2_000_000;

    /** No poll counts for more than this, so that a process that was suspended does not blame the radio. */
    private static final long MAX_POLL_NANOS = 50_000_000;

    private static final long SILENCE_NANOS = 1_500_000_000;

    private final Transmitter radio;
    private final BooleanSupplier stopRequested;
    private final IqEncoder encoder;
    private final double bufferSeconds;
    private final ByteBuffer[] ring;
    private final ByteBuffer nothing;

    // Each counter has one writer: the first the thread that writes, and the others the radio's.
    private volatile long filled;
    private volatile long taken;
    private volatile long calls;
    private volatile long dryRuns;
    private volatile boolean draining;
    private boolean dry;
    private int position;
    private boolean started;
    private boolean failed;

    RadioSink(Transmitter radio, SampleFormat format, Notices notices, BooleanSupplier stopRequested) {
        super(notices);
        this.radio = radio;
        this.stopRequested = stopRequested;
        encoder = new IqEncoder(format);
        bufferSeconds = Transmitter.BUFFER_SAMPLES / radio.rateHz();
        nothing = ByteBuffer.allocateDirect(Transmitter.BUFFER_SAMPLES * format.bytes());
        ring = Stream.generate(() -> ByteBuffer.allocateDirect(nothing.capacity()))
                .limit((int) (RING_SECONDS / bufferSeconds))
                .toArray(ByteBuffer[]::new);
    }

    @Override
    public boolean write(short[][] iq, int count) throws IOException {
        ByteBuffer bytes = encoder.encode(iq, count);
        for (int done = 0; done < bytes.limit(); ) {
            if (position == 0 && !await(sink -> sink.filled - sink.taken < sink.ring.length - 1)) {
                return false;
            }
            done += append(bytes, done, bytes.limit() - done);
        }
        reportUnderruns(false);
        return true;
    }

    /** Lets the last samples go out, unless the run was stopped. */
    @Override
    public void finish() throws IOException {
        try {
            if (position > 0) {
                append(nothing, 0, nothing.capacity());
            }
            draining = true;
            if (!failed && await(sink -> sink.taken == sink.filled)) {
                long last = calls + radio.buffersToFlush();
                await(sink -> sink.calls >= last);
            }
        } finally {
            radio.close();
            reportUnderruns(true);
        }
    }

    @Override
    public double bufferFill() {
        return (double) (filled - taken) / (ring.length - 1);
    }

    @Override
    public long underruns() {
        return dryRuns + radio.underruns();
    }

    @Override
    public boolean hasTimeToSpare() {
        return !started || filled - taken > ring.length / 2;
    }

    /** Returns the bytes that there was room for in the buffer in hand. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // only this thread writes it
    private int append(ByteBuffer bytes, int from, int count) {
        int length = Math.min(count, nothing.capacity() - position);
        ring[(int) (filled % ring.length)].put(position, bytes, from, length);
        position = (position + length) % nothing.capacity();
        filled += position == 0 ? 1 : 0;
        return length;
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // only the radio's thread writes them
    private ByteBuffer next() {
        calls++;
        boolean wasDry = dry;
        dry = taken == filled;
        if (dry) {
            dryRuns += wasDry || draining ? 0 : 1;
            return nothing;
        }
        noteOnAir((double) (taken - radio.buffersAhead()) * bufferSeconds);
        return ring[(int) (taken++ % ring.length)];
    }

    /** Starts the radio if it must be waited for. Returns false if the run was stopped meanwhile. */
    private boolean await(Predicate<RadioSink> condition) throws IOException {
        long callsSeen = calls;
        long silentNanos = 0;
        while (!condition.test(this)) {
            if (stopRequested.getAsBoolean()) {
                return false;
            }
            failed = true;
            if (radio.failure().isPresent() || silentNanos > SILENCE_NANOS) {
                throw new IOException(radio.name() + " has stopped taking samples: "
                        + radio.failure().orElse("check its cable, and plug it in again"));
            }
            if (!started) {
                started = true;
                radio.start(this::next);
            }
            failed = false;
            long waitedBefore = waitedNanos();
            pause(POLL_NANOS);
            silentNanos = calls == callsSeen ? silentNanos + Math.min(MAX_POLL_NANOS, waitedNanos() - waitedBefore) : 0;
            callsSeen = calls;
        }
        return true;
    }
}

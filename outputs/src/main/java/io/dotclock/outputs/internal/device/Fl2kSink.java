package io.dotclock.outputs.internal.device;

import io.dotclock.platform.internal.Fl2kDevice;
import io.dotclock.platform.internal.Fl2kException;
import io.dotclock.platform.internal.Fl2kException.Fault;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.Notices;
import io.dotclock.signal.internal.Pump;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Feeds an FL2000 through a ring of buffers. The adapter starts once the ring is full, by when the code is warm. If the
 * ring runs dry the adapter gets blanking, and the signal then goes on from where it was.
 */
final class Fl2kSink extends LiveSink implements Fl2kDevice.Feeder {
    /** Puts the adapter's troubles into words, on the thread that writes. */
    interface Reporter {
        /** Is called at most once. The run goes on, and fails at its end. */
        void linkIsSlow(double carriedHz);

        /** Returns what to throw. */
        IOException explain(Fl2kException failure);
    }

    /** One is with the library and one is being filled; the others are the margin against a stall. */
    private static final int MIN_RING = 7;

    /** For the rates of RF, at which that many would be gone in a moment. */
    private static final double MIN_RING_SECONDS = 0.25;

    private static final long POLL_NANOS = 2_000_000;
    /** No poll counts for more than this, so that a process that was suspended does not blame the adapter. */
    private static final long MAX_POLL_NANOS = 50_000_000;

    private static final long SILENCE_NANOS = 1_000_000_000;

    private final Fl2kDevice device;
    private final Notices notices;
    private final Reporter reporter;
    private final BooleanSupplier stopRequested;
    private final DacSound sound;
    private final int videoDacs;

    /** Those for the video, and then those for the sound. */
    private final int[] dacs;

    private final int[] zeroCodes;
    private final int codesPerVoltQ4;
    private final LinkWatch link;
    private final double bufferSeconds;
    private final ByteBuffer[][] ring;
    private final ByteBuffer[] blanking;
    private final byte[] codes = new byte[Pump.MAX_BLOCK];

    // Each counter has one writer: the first the thread that writes, and the others the library's.
    private volatile long filled;
    private volatile long taken;
    private volatile long calls;
    private volatile long underruns;
    private volatile boolean lost;
    private volatile boolean draining;

    private int underflowsSeen;
    private long recoveredAtCall;
    private int position;
    private boolean started;
    private boolean failed;
    private boolean slowLinkSaid;
    private long clipped;

    /** The device stays the caller's to close. */
    Fl2kSink(
            Fl2kDevice device,
            SignalInfo info,
            DacWiring wiring,
            DacSound sound,
            Notices notices,
            Reporter reporter,
            BooleanSupplier stopRequested) {
        super(notices);
        this.device = device;
        this.notices = notices;
        this.reporter = reporter;
        this.stopRequested = stopRequested;
        this.sound = sound;
        videoDacs = info.videoChannels();
        dacs = firstThen(IntStream.of(wiring.videoDac(), wiring.chromaDac()), Arrays.stream(sound.dacs));
        zeroCodes = firstThen(
                IntStream.of(wiring.blankingCode(), DacWiring.CHROMA_CODE),
                Arrays.stream(sound.dacs).map(dac -> DacSound.SILENCE_CODE));
        bufferSeconds = Fl2kDevice.BUFFER_SAMPLES / info.rateHz().toDouble();
        codesPerVoltQ4 = (int) Math.round(16 * wiring.codesPerVolt());
        link = new LinkWatch(info.rateHz().toDouble());
        ByteBuffer unused = ByteBuffer.allocateDirect(Fl2kDevice.BUFFER_SAMPLES);
        ring = new ByteBuffer[Math.max(MIN_RING, (int) (MIN_RING_SECONDS / bufferSeconds))][];
        Arrays.setAll(ring, slot -> newSlot(unused));
        blanking = newSlot(unused);
        blankFrom(blanking, 0);
    }

    @Override
    public boolean write(short[][] channels, int count) throws IOException {
        for (int done = 0; done < count; ) {
            if (position == 0 && !await(Fl2kSink::hasRoom)) {
                return false;
            }
            int length = Math.min(count - done, Fl2kDevice.BUFFER_SAMPLES - position);
            for (int channel = 0; channel < dacs.length; channel++) {
                if (channel < videoDacs) {
                    convert(channels[channel], done, length, zeroCodes[channel]);
                } else {
                    sound.convert(channel - videoDacs, filled * Fl2kDevice.BUFFER_SAMPLES + position, codes, length);
                }
                ring[(int) (filled % ring.length)][dacs[channel]].put(position, codes, 0, length);
            }
            done += length;
            position += length;
            if (position == Fl2kDevice.BUFFER_SAMPLES) {
                publish();
            }
        }
        reportUnderruns(false);
        return true;
    }

    /** Lets the last samples reach the wire, unless the run was stopped. */
    @Override
    public void finish() throws IOException {
        try {
            if (position > 0) {
                blankFrom(ring[(int) (filled % ring.length)], position);
                publish();
            }
            draining = true;
            if (!failed && await(sink -> sink.taken == sink.filled)) {
                long last = calls + Fl2kDevice.BUFFERS_IN_LIBRARY + 1;
                await(sink -> sink.calls >= last);
            }
            if (!failed && reportSlowLink() && !stopRequested.getAsBoolean()) {
                throw reporter.explain(new Fl2kException(Fault.SLOW_LINK));
            }
        } finally {
            device.close();
            reportUnderruns(true);
            if (clipped > 0) {
                notices.say(
                        Notice.Kind.CLIPPED,
                        clipped + " samples lay outside the DAC's range and were clipped; lower "
                                + Setting.GAIN.mention() + " or move " + Setting.OFFSET.mention());
            }
        }
    }

    @Override
    @SuppressWarnings("NonAtomicVolatileUpdate") // only this thread writes them
    public ByteBuffer[] next(int underflows) {
        boolean stalled = link.called(System.nanoTime(), underflows != underflowsSeen);
        calls++;
        boolean late = taken == filled ? !draining : stalled || underflows != underflowsSeen;
        underflowsSeen = underflows;
        if (late && calls > recoveredAtCall) {
            underruns++;
        }
        recoveredAtCall = late ? calls + Fl2kDevice.BUFFERS_IN_LIBRARY : recoveredAtCall;
        // From the third call on, the library's buffers are all full, and this one comes after them.
        if (calls > Fl2kDevice.BUFFERS_IN_LIBRARY - Fl2kDevice.BUFFERS_IN_FLIGHT && !(draining && taken == filled)) {
            noteOnAir((double) (taken - Fl2kDevice.BUFFERS_IN_LIBRARY) * bufferSeconds);
        }
        return taken == filled ? blanking : ring[(int) (taken++ % ring.length)];
    }

    @Override
    public void lost() {
        lost = true;
    }

    @Override
    public double bufferFill() {
        return (double) (filled - taken) / (ring.length - 1);
    }

    @Override
    public long underruns() {
        return underruns;
    }

    @Override
    public boolean hasTimeToSpare() {
        return !started || filled - taken > ring.length / 3;
    }

    private int[] firstThen(IntStream forVideo, IntStream forSound) {
        return IntStream.concat(forVideo.limit(videoDacs), forSound).toArray();
    }

    private boolean hasRoom() {
        return filled - taken < ring.length - 1;
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // only this thread writes it
    private void publish() {
        position = 0;
        filled++;
    }

    /** Starts the adapter if it must be waited for. Returns false if the run was stopped meanwhile. */
    private boolean await(Predicate<Fl2kSink> condition) throws IOException {
        long callsSeen = calls;
        long silentNanos = 0;
        while (lost || !condition.test(this)) {
            if (stopRequested.getAsBoolean()) {
                return false;
            }
            try {
                keepStreaming(silentNanos);
            } catch (Fl2kException e) {
                failed = true;
                throw reporter.explain(e);
            }
            reportSlowLink();
            long waitedBefore = waitedNanos();
            pause(POLL_NANOS);
            silentNanos = calls == callsSeen ? silentNanos + Math.min(MAX_POLL_NANOS, waitedNanos() - waitedBefore) : 0;
            callsSeen = calls;
        }
        return true;
    }

    private void keepStreaming(long silentNanos) throws Fl2kException {
        if (lost || silentNanos > SILENCE_NANOS) {
            // The library asks for samples to fill its own buffers even when no transfer could be submitted.
            Fault ifPresent = calls <= Fl2kDevice.BUFFERS_IN_LIBRARY + 1 ? Fault.NEVER_STREAMED : Fault.STOPPED;
            throw new Fl2kException(device.isUnplugged() ? Fault.UNPLUGGED : ifPresent);
        }
        if (!started) {
            started = true;
            device.start(this);
        }
    }

    /** Returns whether the link has been too slow. */
    private boolean reportSlowLink() {
        if (!slowLinkSaid && link.shortfallHz().isPresent()) {
            slowLinkSaid = true;
            reporter.linkIsSlow(link.shortfallHz().getAsDouble());
        }
        return slowLinkSaid;
    }

    private void convert(short[] samples, int from, int count, int zeroCode) {
        int outside = 0;
        for (int i = 0; i < count; i++) {
            int code = zeroCode + ((samples[from + i] * codesPerVoltQ4 + (1 << 18)) >> 19);
            if ((code & ~0xFF) != 0) {
                code = code < 0 ? 0 : 0xFF;
                outside++;
            }
            codes[i] = (byte) code;
        }
        clipped += outside;
    }

    private ByteBuffer[] newSlot(ByteBuffer unused) {
        ByteBuffer[] slot = {unused, unused, unused};
        for (int dac : dacs) {
            slot[dac] = ByteBuffer.allocateDirect(Fl2kDevice.BUFFER_SAMPLES);
        }
        return slot;
    }

    private void blankFrom(ByteBuffer[] slot, int from) {
        for (int channel = 0; channel < dacs.length; channel++) {
            Arrays.fill(codes, (byte) zeroCodes[channel]);
            for (int at = from; at < Fl2kDevice.BUFFER_SAMPLES; at += Pump.MAX_BLOCK) {
                slot[dacs[channel]].put(at, codes, 0, Math.min(Pump.MAX_BLOCK, Fl2kDevice.BUFFER_SAMPLES - at));
            }
        }
    }
}

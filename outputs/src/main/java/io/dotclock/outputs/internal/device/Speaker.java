package io.dotclock.outputs.internal.device;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.SampleFormat;
import io.dotclock.formats.internal.Tally;
import io.dotclock.formats.internal.Threads;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.Sink;
import io.dotclock.signal.internal.Notices;
import io.dotclock.signal.internal.Pump;
import io.dotclock.signal.internal.sound.SoundFollower;
import io.dotclock.signal.internal.sound.SoundSource;
import io.dotclock.signal.internal.sound.SoundTrack;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;

/**
 * Plays a signal's sound through a sound card, on a thread of its own. The card has its own crystal, so the sound is
 * resampled to stay with what is on air. A card that fails is given up, and the run goes on.
 */
public final class Speaker implements Closeable {
    /** How far the sound must be made ahead of the picture that it belongs to. */
    public static final double LEAD_SECONDS = 0.25;

    private static final double BUFFER_SECONDS = 0.15;
    private static final int CHUNK_FRAMES = SoundSource.RATE_HZ / 200;
    private static final long POLL_NANOS = 2_000_000;
    private static final long SILENCE_NANOS = 5_000_000_000L;
    private static final long FINISH_MS = 3000;

    /** No crystal is faster. A card that takes more, as ALSA's null device does, is paced by the system's clock. */
    private static final double FASTEST_CARD = 1.002;

    private final SoundCard card;
    private final SourceDataLine line;
    private final SoundTrack track;
    private final Notices notices;
    private volatile long framesPlayed;
    private volatile boolean ended;
    private volatile boolean closed;

    /** {@code choice} is as {@link SoundCard#open} takes it. */
    public Speaker(@Nullable String choice, SoundTrack track, Notices notices) throws IOException {
        card = SoundCard.open(
                choice, SoundSource.RATE_HZ, BUFFER_SECONDS, "name another as " + Setting.SOUND_OUTPUT.mention());
        line = card.line();
        this.track = track;
        this.notices = notices;
    }

    public Tally tally() {
        return Tally.ofSamples(
                card.name(), Ratio.of(SoundSource.RATE_HZ), framesPlayed, SampleFormat.S16, List.of(), false);
    }

    /** Plays from the start of a run to its end. The picture is seen {@code delaySeconds} after {@code pace} has it on air. */
    public Sink following(LiveSink pace, double delaySeconds, BooleanSupplier stopRequested) {
        return new Pump.Follower() {
            private @Nullable Thread thread;

            @Override
            public void start() {
                thread = Threads.start("sound", () -> play(pace, delaySeconds, stopRequested));
            }

            @Override
            public boolean write(short[][] channels, int count) {
                return true;
            }

            @Override
            public void finish() {
                ended = true;
                Threads.join(Objects.requireNonNull(thread), stopRequested.getAsBoolean() ? 1 : FINISH_MS);
            }
        };
    }

    @Override
    public void close() {
        closed = true;
        card.close();
    }

    private void play(LiveSink pace, double delaySeconds, BooleanSupplier stopRequested) {
        SoundFollower follower = new SoundFollower(track);
        short[] samples = new short[SoundSource.CHANNELS * CHUNK_FRAMES];
        ByteBuffer bytes =
                ByteBuffer.allocate(SoundCard.FRAME_BYTES * CHUNK_FRAMES).order(ByteOrder.LITTLE_ENDIAN);
        ShortBuffer shorts = bytes.asShortBuffer();
        long emptyAtNanos = System.nanoTime();
        long wroteAtNanos = emptyAtNanos;
        line.start();
        while (!closed && !stopRequested.getAsBoolean() && !(ended && follower.position() >= (double) track.length())) {
            long nowNanos = System.nanoTime();
            int available = line.available();
            long queuedNanos = Math.max(
                    emptyAtNanos - nowNanos, nanosOf((line.getBufferSize() - available) / SoundCard.FRAME_BYTES));
            if (available < bytes.capacity()
                    || emptyAtNanos - nowNanos > nanosOf(line.getBufferSize() / SoundCard.FRAME_BYTES)) {
                if (nowNanos - wroteAtNanos > SILENCE_NANOS) {
                    giveUp();
                    return;
                }
                LockSupport.parkNanos(POLL_NANOS);
                continue;
            }
            double due = (pace.secondsOnAir(nowNanos + queuedNanos) - delaySeconds) * SoundSource.RATE_HZ;
            if (!Double.isNaN(due) || ended) {
                follower.read(Double.isNaN(due) ? follower.position() : due, samples, CHUNK_FRAMES);
            } else {
                follower.unlock();
                Arrays.fill(samples, (short) 0);
            }
            shorts.put(0, samples);
            if (line.write(bytes.array(), 0, bytes.capacity()) < bytes.capacity()) {
                giveUp();
                return;
            }
            framesPlayed = Math.max(0, Math.min(track.length(), (long) follower.position()));
            emptyAtNanos = Math.max(emptyAtNanos, nowNanos) + (long) ((double) nanosOf(CHUNK_FRAMES) / FASTEST_CARD);
            wroteAtNanos = nowNanos;
        }
        if (!closed && !stopRequested.getAsBoolean()) {
            line.drain();
        }
    }

    private void giveUp() {
        if (!closed) {
            notices.say(
                    Notice.Kind.DEVICE,
                    card.name() + " has stopped taking sound; was it unplugged? The picture goes on");
        }
    }

    private static long nanosOf(int frames) {
        return frames * 1_000_000_000L / SoundSource.RATE_HZ;
    }
}

package io.dotclock.outputs.internal.device;

import io.dotclock.dsp.internal.Fixed;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.Notices;
import io.dotclock.signal.internal.Pump;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.BooleanSupplier;
import javax.sound.sampled.SourceDataLine;

/** Plays every sample at the card's own rate, on both sides; of a Y/C signal, luma is left and chroma right. */
final class AudioSink extends LiveSink {
    private static final long POLL_NANOS = 2_000_000;
    private static final long SILENCE_NANOS = 5_000_000_000L;

    private final SoundCard card;
    private final SourceDataLine line;
    private final Notices notices;
    private final BooleanSupplier stopRequested;
    private final int rightChannel;
    private final long gainQ16;
    private final ByteBuffer frames =
            ByteBuffer.allocate(Pump.MAX_BLOCK * SoundCard.FRAME_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private final double rateHz;
    private long written;
    private boolean playing;
    private boolean failed;
    private long underruns;
    private long clipped;
    private boolean wasFilled;
    private long watchedAtNanos;

    /** At a gain of 1, full scale is 1 V of signal; a negative gain inverts. The card stays the caller's to close. */
    AudioSink(SoundCard card, SignalInfo info, double gain, Notices notices, BooleanSupplier stopRequested) {
        super(notices);
        this.card = card;
        this.notices = notices;
        this.stopRequested = stopRequested;
        line = card.line();
        rateHz = info.rateHz().toDouble();
        rightChannel = info.videoChannels() - 1;
        gainQ16 = Fixed.q16(gain);
    }

    @Override
    public boolean write(short[][] channels, int count) throws IOException {
        for (int i = 0; i < count; i++) {
            frames.putShort(SoundCard.FRAME_BYTES * i, scaled(channels[0][i]));
            frames.putShort(SoundCard.FRAME_BYTES * i + Short.BYTES, scaled(channels[rightChannel][i]));
        }
        long silentNanos = 0;
        // Only what fits is written, so that a wait can be broken off.
        for (int done = 0; done < count * SoundCard.FRAME_BYTES; ) {
            int available = line.available();
            watchForUnderrun(available);
            int room = Math.min(available, count * SoundCard.FRAME_BYTES - done)
                    / SoundCard.FRAME_BYTES
                    * SoundCard.FRAME_BYTES;
            failed = silentNanos > SILENCE_NANOS || (room > 0 && line.write(frames.array(), done, room) < room);
            if (failed) {
                throw new IOException(card.name() + " has stopped taking samples; was it unplugged?");
            }
            done += room;
            silentNanos = room > 0 ? 0 : silentNanos + POLL_NANOS;
            if (room == 0) {
                play();
                pause(POLL_NANOS);
                if (stopRequested.getAsBoolean()) {
                    return false;
                }
            }
        }
        written += count;
        if (playing) {
            noteOnAir((written - (double) (line.getBufferSize() - line.available()) / SoundCard.FRAME_BYTES) / rateHz);
        }
        reportUnderruns(false);
        return true;
    }

    @Override
    public void finish() {
        if (!failed && !stopRequested.getAsBoolean()) {
            play();
            line.drain();
        }
        reportUnderruns(true);
        if (clipped > 0) {
            notices.say(
                    Notice.Kind.CLIPPED,
                    clipped + " samples were too loud for the card and were clipped; lower " + Setting.GAIN.mention());
        }
    }

    @Override
    public double bufferFill() {
        return Math.max(0, 1 - (double) line.available() / line.getBufferSize());
    }

    @Override
    public boolean hasTimeToSpare() {
        return !playing || bufferFill() > 0.6;
    }

    @Override
    public long underruns() {
        return underruns;
    }

    /**
     * Java Sound recovers from an underrun without a word. The signs are a buffer that had samples and is empty, or,
     * since a sound server hides even that, having been away for longer than the buffer lasts.
     */
    private void watchForUnderrun(int availableBytes) {
        long nowNanos = System.nanoTime();
        double bufferNanos = 1e9
                * line.getBufferSize()
                / SoundCard.FRAME_BYTES
                / line.getFormat().getFrameRate();
        boolean dry = availableBytes >= line.getBufferSize() || (double) (nowNanos - watchedAtNanos) > bufferNanos;
        underruns += wasFilled && dry ? 1 : 0;
        wasFilled = playing && !dry;
        watchedAtNanos = nowNanos;
    }

    /** The card starts only once its buffer has been filled. */
    private void play() {
        if (!playing) {
            playing = true;
            line.start();
        }
    }

    private short scaled(short sample) {
        int value = (int) ((sample * gainQ16 + (1 << 15)) >> 16);
        clipped += value == (short) value ? 0 : 1;
        return Fixed.saturate(value);
    }
}

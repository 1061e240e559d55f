package io.dotclock.formats.internal.sound;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.SampleFormat;
import io.dotclock.formats.internal.OutputFile;
import io.dotclock.formats.internal.Tally;
import io.dotclock.formats.internal.wav.WavHeader;
import io.dotclock.signal.Sink;
import io.dotclock.signal.internal.sound.SoundSource;
import io.dotclock.signal.internal.sound.SoundTrack;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** Writes the sound of each block of a signal to a WAV file, which can be read at any moment. */
public final class SoundFileSink implements Sink {
    private static final int FRAME_BYTES = SoundSource.CHANNELS * Short.BYTES;

    private final OutputFile file;
    private final SoundTrack track;
    private final Ratio signalRateHz;
    private final short[] samples = new short[SoundSource.CHANNELS * SoundSource.RATE_HZ / 10];
    private final ByteBuffer bytes =
            ByteBuffer.allocate(Short.BYTES * samples.length).order(ByteOrder.LITTLE_ENDIAN);
    private long signalSamples;
    private volatile long frames;

    public SoundFileSink(OutputFile file, SoundTrack track, Ratio signalRateHz) {
        this.file = file;
        this.track = track;
        this.signalRateHz = signalRateHz;
    }

    public Tally tally() {
        return Tally.ofSamples(
                file.name(), Ratio.of(SoundSource.RATE_HZ), frames, SampleFormat.S16, List.of(), file.isRegular());
    }

    @Override
    public void start() throws IOException {
        file.write(header(WavHeader.UNKNOWN_LENGTH));
    }

    @Override
    public boolean write(short[][] channels, int count) throws IOException {
        signalSamples += count;
        long end = SoundTrack.framesBefore(signalSamples, signalRateHz);
        int length = (int) (end - frames);
        track.read(frames, samples, length);
        bytes.clear().asShortBuffer().put(samples, 0, SoundSource.CHANNELS * length);
        boolean taken = file.write(bytes.limit(FRAME_BYTES * length));
        frames = end;
        return taken;
    }

    /** A full disk may have taken part of a frame. */
    @Override
    public void finish() throws IOException {
        if (file.canRewrite()) {
            int headerBytes = header(0).remaining();
            frames = Math.max(0, file.size() - headerBytes) / FRAME_BYTES;
            file.truncate(headerBytes + frames * FRAME_BYTES);
            file.rewriteStart(header(frames));
        }
    }

    private static ByteBuffer header(long frames) {
        return WavHeader.of("sound from Dotclock", SoundSource.RATE_HZ, SoundSource.CHANNELS, frames);
    }
}

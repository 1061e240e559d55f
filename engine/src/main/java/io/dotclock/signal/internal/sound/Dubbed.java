package io.dotclock.signal.internal.sound;

import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.Pump;
import io.dotclock.signal.internal.SampleQueue;
import io.dotclock.signal.internal.lock.Acquired;
import java.util.Arrays;
import java.util.Optional;

/** A signal that puts its sound on a track as it is read, a block at most at a time. The sound of each block is there before the block. */
public final class Dubbed implements Signal, Acquired.Source {
    /** A picture is chosen for the middle of its field, and with it the sound up to there. */
    private static final double SETTLING_SECONDS = 0.02;

    /** For those that read the track between its frames. */
    private static final int SPARE_FRAMES = 48;

    private static final int BLOCK_FRAMES = 1024;

    private final Signal video;
    private final SoundSource source;
    private final Amplifier volume;
    private final SoundTrack track;
    private final long delayFrames;
    private final int leadSamples;
    private final SampleQueue ahead;
    private final short[][] block;
    private final short[] sound = new short[SoundSource.CHANNELS * BLOCK_FRAMES];
    private long samples;
    private long framesRead;
    private boolean ended;

    /** {@code comesWithPicture} is for a source that has its sound only when the video has been made, which is then read ahead. */
    public Dubbed(
            Signal video,
            SoundSource source,
            boolean comesWithPicture,
            double delaySeconds,
            Amplifier volume,
            SoundTrack track) {
        this.video = video;
        this.source = source;
        this.volume = volume;
        this.track = track;
        SignalInfo info = video.info();
        delayFrames = Math.round(delaySeconds * SoundSource.RATE_HZ);
        leadSamples = comesWithPicture
                ? (int) (Math.max(0, SETTLING_SECONDS - delaySeconds)
                        * info.rateHz().toDouble())
                : 0;
        block = new short[info.channels().size()][Pump.blockSize(info)];
        ahead = new SampleQueue(info, leadSamples + 2 * Pump.blockSize(info));
    }

    @Override
    public SignalInfo info() {
        return video.info();
    }

    @Override
    public Optional<Acquired> acquired() {
        return Acquired.of(video);
    }

    @Override
    public int read(short[][] channels, int count) {
        while (!ended && ahead.size() < leadSamples + count) {
            int got = video.read(block, block[0].length);
            ahead.add(block, got);
            ended = got < block[0].length;
        }
        int taken = ahead.take(channels, count);
        samples += taken;
        record(SoundTrack.framesBefore(samples, info().rateHz()) + SPARE_FRAMES);
        return taken;
    }

    private void record(long end) {
        while (track.length() < end) {
            long lag = track.length() - delayFrames - framesRead;
            int frames = (int) Math.min(
                    BLOCK_FRAMES, lag == 0 ? end - track.length() : Math.min(Math.abs(lag), end - track.length()));
            if (lag < 0) {
                Arrays.fill(sound, (short) 0);
            } else {
                source.read(sound, frames);
                framesRead += frames;
            }
            if (lag <= 0) {
                volume.amplify(sound, frames);
                track.add(sound, frames);
            }
        }
    }
}

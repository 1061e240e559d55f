package io.dotclock.formats.internal.movie;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.clip.Flicks;
import io.dotclock.formats.internal.nut.NutWriter;
import io.dotclock.signal.internal.sound.SoundFollower;
import io.dotclock.signal.internal.sound.SoundSource;
import io.dotclock.signal.internal.sound.SoundTrack;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The sound for each frame of a video that is being written. A video has its standard's rate even where a tape ran fast or slow,
 * so the sound follows the times at which the frames really came.
 */
final class VideoSound {
    private final SoundFollower follower;
    private final double framesPerSample;
    private double dueFrame;
    private long framesWritten;
    private long pictures;
    private short[] samples = new short[0];

    VideoSound(SoundTrack track, Ratio signalRateHz) {
        follower = new SoundFollower(track);
        framesPerSample = SoundSource.RATE_HZ / signalRateHz.toDouble();
    }

    /** Notes the sample of the signal at which a picture starts. */
    void picture(long firstSample) {
        dueFrame = (double) firstSample * framesPerSample;
        pictures++;
    }

    /** The NUT packet for the picture that was noted last. It is on the track by the time that the next is whole. */
    byte[] packet(Ratio frameRateHz) {
        int count = (int) (Flicks.toSoundFrames(Flicks.of(pictures, frameRateHz)) - framesWritten);
        samples = samples.length == SoundSource.CHANNELS * count ? samples : new short[SoundSource.CHANNELS * count];
        follower.read(dueFrame, samples, count);
        byte[] header = NutWriter.beforeSound(framesWritten, Short.BYTES * samples.length);
        framesWritten += count;
        ByteBuffer packet = ByteBuffer.allocate(header.length + Short.BYTES * samples.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(header);
        packet.asShortBuffer().put(samples);
        return packet.array();
    }
}

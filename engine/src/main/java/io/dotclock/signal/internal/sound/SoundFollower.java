package io.dotclock.signal.internal.sound;

import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.Interpolator;
import io.dotclock.dsp.internal.LowPass;

/**
 * Reads a track by another clock than the signal's, and stays in step by resampling. It is told where it should be
 * before each read, and may be told with jitter. Only when the picture itself has jumped does it jump too.
 */
public final class SoundFollower {
    /** Half a per cent, which is a twelfth of a semitone. */
    private static final double MAX_SPEED_ERROR = 0.005;

    private static final double JUMP_FRAMES = 0.06 * SoundSource.RATE_HZ;
    private static final double SMOOTHING_FRAMES = 0.5 * SoundSource.RATE_HZ;

    private static final double SILENT_SMOOTHING_FRAMES = 0.04 * SoundSource.RATE_HZ;

    /** The loop's time constant. It is critically damped. */
    private static final double LOOP_FRAMES = 6.0 * SoundSource.RATE_HZ;

    /** It starts to resample only when it is this far out, so that a clock which agrees gets the samples as they are. */
    private static final double TOLERANCE_FRAMES = 0.001 * SoundSource.RATE_HZ;

    private static final Interpolator INTERPOLATOR = new Interpolator(new LowPass(0.5, 16, 8), 4096);

    private final SoundTrack track;
    private short[] frames = new short[0];
    private short[] channel = new short[0];
    private boolean locked;
    private boolean steering;
    private double position;
    private double error;
    private double drift;

    /** What lies before this has been heard, and is not played again. */
    private double heard = Double.NEGATIVE_INFINITY;

    public SoundFollower(SoundTrack track) {
        this.track = track;
    }

    /** The frame of the track that comes next. */
    public double position() {
        return position;
    }

    /** For when the other clock has stopped: the next read starts afresh. */
    public void unlock() {
        locked = false;
    }

    /** {@code due} is the frame of the track that should come first. */
    public void read(double due, short[] into, int count) {
        double step = steer(due, count);
        long first = (long) Math.floor(position) - INTERPOLATOR.reach();
        int needed = (int) (count * step) + 2 * INTERPOLATOR.reach() + 2;
        if (channel.length < needed) {
            channel = new short[2 * needed];
            frames = new short[SoundSource.CHANNELS * channel.length];
        }
        track.read(first, frames, needed);
        for (int side = 0; side < SoundSource.CHANNELS; side++) {
            for (int i = 0; i < needed; i++) {
                channel[i] = frames[SoundSource.CHANNELS * i + side];
            }
            for (int i = 0; i < count; i++) {
                double at = position - (double) first + i * step;
                into[SoundSource.CHANNELS * i + side] = position + i * step < heard
                        ? 0
                        : Fixed.saturate(INTERPOLATOR.at(channel, (int) at, (long) (at % 1 * 0x1p32)));
            }
        }
        position += count * step;
        heard = Math.max(heard, Math.min(position, (double) track.length()));
    }

    /** Returns the frames of the track to a frame that is read. */
    private double steer(double due, int count) {
        boolean silent = position < -count;
        error += (due - position - error) * Math.min(1, count / (silent ? SILENT_SMOOTHING_FRAMES : SMOOTHING_FRAMES));
        if (!locked || Math.abs(error) > JUMP_FRAMES) {
            locked = true;
            position = Math.rint(due);
            error = 0;
        }
        if (silent) {
            // Nothing is heard yet, so it may as well move at once.
            position += Math.rint(error);
            error = 0;
        }
        steering |= Math.abs(error) > TOLERANCE_FRAMES;
        if (!steering) {
            return 1;
        }
        drift = limited(drift + error * count / (LOOP_FRAMES * LOOP_FRAMES));
        return 1 + limited(drift + 2 * error / LOOP_FRAMES);
    }

    private static double limited(double speedError) {
        return Math.max(-MAX_SPEED_ERROR, Math.min(MAX_SPEED_ERROR, speedError));
    }
}

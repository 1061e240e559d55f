package io.dotclock.signal.internal.sound;

import io.dotclock.dsp.Ratio;

/** The last ten seconds of a sound, or less. One thread adds to it, and any may read it. */
public final class SoundTrack {
    private final int keptFrames;
    private final short[] ring;
    private long length;

    public SoundTrack() {
        this(1 << 19);
    }

    private SoundTrack(int keptFrames) {
        this.keptFrames = keptFrames;
        ring = new short[SoundSource.CHANNELS * keptFrames];
    }

    /** One that keeps a third of a second. */
    public static SoundTrack brief() {
        return new SoundTrack(1 << 14);
    }

    /** The frames that lie before a sample of a signal. */
    public static long framesBefore(long sample, Ratio rateHz) {
        return (long) Math.ceil((double) sample * SoundSource.RATE_HZ / rateHz.toDouble() - 1e-6);
    }

    /** The frames added so far. */
    public synchronized long length() {
        return length;
    }

    public synchronized void add(short[] samples, int frames) {
        for (int i = 0; i < SoundSource.CHANNELS * frames; i++) {
            ring[(int) (SoundSource.CHANNELS * length + i) & (ring.length - 1)] = samples[i];
        }
        length += frames;
    }

    /** Frames that it does not hold, any more or yet, are silence. */
    public synchronized void read(long first, short[] into, int frames) {
        for (int i = 0; i < SoundSource.CHANNELS * frames; i++) {
            long frame = first + i / SoundSource.CHANNELS;
            boolean held = frame < length && frame >= Math.max(0, length - keptFrames);
            into[i] = held ? ring[(int) (SoundSource.CHANNELS * first + i) & (ring.length - 1)] : 0;
        }
    }
}

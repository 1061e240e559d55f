package io.dotclock.formats.internal.signal;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.internal.sound.SoundSource;
import io.dotclock.signal.internal.sound.SoundTrack;
import io.dotclock.transmission.internal.tuner.Demodulator;

/** The sound of an RF recording in the time of its samples, through all its passes. */
public final class RfSound {
    private static final int BLOCK_FRAMES = 1024;

    /** It has the sound of each sample that has been read. */
    public final SoundTrack track = new SoundTrack();

    private final Ratio rateHz;
    private final short[] frames = new short[SoundSource.CHANNELS * BLOCK_FRAMES];
    private long samples;
    private long passStartFrame;
    private volatile int language;

    RfSound(Ratio rateHz) {
        this.rateHz = rateHz;
    }

    /** For a channel that has two. By default the first. */
    public void chooseSecondLanguage() {
        language = 1;
    }

    void startPass() {
        passStartFrame = track.length();
    }

    /** After so many more samples have been read. */
    void follow(Demodulator from, int count) {
        samples += count;
        for (long end = SoundTrack.framesBefore(samples, rateHz); track.length() < end; ) {
            int length = (int) Math.min(BLOCK_FRAMES, end - track.length());
            from.sound.read(track.length() - passStartFrame, frames, length);
            for (int i = 0; i < SoundSource.CHANNELS * length && from.hasTwoLanguages(); i += SoundSource.CHANNELS) {
                frames[i + 1 - language] = frames[i + language];
            }
            track.add(frames, length);
        }
    }
}

package io.dotclock.playout;

import io.dotclock.playout.internal.control.Remote;
import io.dotclock.signal.BadInputException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What a run's sound is, and what is done to it. It is stereo at 48 kHz, and goes to every target that can take it. */
public final class Sound {
    enum Kind {
        INPUT,
        FILE,
        TONE,
        NONE
    }

    private static final double MIN_DELAY_SECONDS = -1;
    private static final double MAX_DELAY_SECONDS = 5;
    private static final double MIN_LUFS = -50;
    private static final double MAX_LUFS = -5;

    final Kind kind;
    final @Nullable Path path;

    @Nullable
    String track;

    double volumeDb;

    @Nullable
    Double loudnessLufs;

    double delaySeconds;

    private Sound(Kind kind, @Nullable Path path) {
        this.kind = kind;
        this.path = path;
    }

    /** That of the video that is playing, or of a recording of RF, which is the default. Other sources have none. */
    public static Sound ofInput() {
        return new Sound(Kind.INPUT, null);
    }

    /** It starts with the signal, and loops if the source does. Any other kind than WAV needs ffmpeg. */
    public static Sound file(Path path) {
        return new Sound(Kind.FILE, path);
    }

    /** 1 kHz at −18 dBFS. */
    public static Sound tone() {
        return new Sound(Kind.TONE, null);
    }

    public static Sound none() {
        return new Sound(Kind.NONE, null);
    }

    /** A number from 1, or a language by its code or its English name. By default the main track, and not an audio description. */
    public Sound track(String track) {
        this.track = track;
        return this;
    }

    /** A change such as {@code -6dB}, {@code 50%} or {@code mute}. Peaks that would clip are limited. */
    public Sound volume(String volume) {
        volumeDb = Remote.decibels(volume);
        return this;
    }

    /** Brings each item to this loudness after ITU-R BS.1770, from −50 to −5. Broadcasters use −23. */
    public Sound loudnessLufs(double lufs) {
        if (!(lufs >= MIN_LUFS && lufs <= MAX_LUFS)) {
            throw new BadInputException("a loudness of " + lufs + " LUFS is out of range; give -50 to -5, such as -23");
        }
        loudnessLufs = lufs;
        return this;
    }

    /** How much later than the picture it comes, from −1 to 5. */
    public Sound delaySeconds(double seconds) {
        if (!(seconds >= MIN_DELAY_SECONDS && seconds <= MAX_DELAY_SECONDS)) {
            throw new BadInputException("a sound delay of " + seconds + " s is out of range; give -1s to 5s");
        }
        delaySeconds = seconds;
        return this;
    }
}

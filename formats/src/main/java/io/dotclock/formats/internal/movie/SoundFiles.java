package io.dotclock.formats.internal.movie;

import io.dotclock.formats.internal.FileErrors;
import io.dotclock.formats.internal.ffmpeg.FfmpegSound;
import io.dotclock.formats.internal.sound.SoundReader;
import io.dotclock.formats.internal.sound.WavSound;
import io.dotclock.formats.internal.wav.WavReader;
import io.dotclock.signal.BadInputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Opens a sound file of any kind, which its first bytes tell and not its name. */
public final class SoundFiles {
    private SoundFiles() {}

    /** {@code track} is a number from 1 or a language, or null for the main one. */
    public static SoundReader open(Path path, @Nullable String track) {
        try {
            return isPcmWav(path) ? openWav(path) : FfmpegSound.open(path, track);
        } catch (IOException e) {
            throw FileErrors.cannotRead(path, e);
        }
    }

    /** A WAV file may also hold coded sound. */
    private static boolean isPcmWav(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            WavReader.openPcm(path, in);
            return true;
        } catch (BadInputException e) {
            return false;
        }
    }

    private static SoundReader openWav(Path path) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(path));
        try {
            return new WavSound(path, in);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }
}

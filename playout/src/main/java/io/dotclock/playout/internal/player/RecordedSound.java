package io.dotclock.playout.internal.player;

import io.dotclock.formats.internal.signal.RfSound;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.internal.sound.SoundSource;
import io.dotclock.signal.internal.sound.SoundTrack;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** The sound that a recording brings. It is silent for as long as another signal stands in for the picture, and so stays in step. */
public final class RecordedSound implements SoundSource {
    private final SoundTrack track;
    private final DoubleSupplier insertedSeconds;
    private long position;
    private long silentFrames;

    /** {@code language} is 1 or 2, or null for the first. */
    public RecordedSound(RfSound sound, @Nullable String language, DoubleSupplier insertedSeconds) {
        if (language != null && !language.matches("[12]")) {
            throw new BadInputException(
                    "a channel's languages are only numbered; give " + Setting.SOUND_TRACK.mention() + " 1 or 2");
        }
        if ("2".equals(language)) {
            sound.chooseSecondLanguage();
        }
        track = sound.track;
        this.insertedSeconds = insertedSeconds;
    }

    @Override
    public void read(short[] into, int frames) {
        if ((double) silentFrames + frames / 2.0 < insertedSeconds.getAsDouble() * RATE_HZ) {
            Arrays.fill(into, 0, CHANNELS * frames, (short) 0);
            silentFrames += frames;
        } else {
            track.read(position, into, frames);
            position += frames;
        }
    }
}

package io.dotclock.playout;

import io.dotclock.formats.FileKind;
import io.dotclock.formats.internal.Inputs;
import io.dotclock.formats.internal.movie.SoundFiles;
import io.dotclock.formats.internal.movie.VideoEncoding;
import io.dotclock.formats.internal.signal.RecordingReader;
import io.dotclock.formats.internal.signal.RfSound;
import io.dotclock.outputs.internal.device.Speaker;
import io.dotclock.playout.internal.player.Patience;
import io.dotclock.playout.internal.player.RecordedSound;
import io.dotclock.playout.internal.player.SoundFile;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.Signal;
import io.dotclock.signal.UnavailableException;
import io.dotclock.signal.internal.InTurn;
import io.dotclock.signal.internal.sound.Amplifier;
import io.dotclock.signal.internal.sound.Dubbed;
import io.dotclock.signal.internal.sound.SoundSource;
import io.dotclock.signal.internal.sound.SoundTrack;
import io.dotclock.transmission.internal.tape.TapeDeck;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** The sound of one run, from its source to the track that its targets read. None is decoded unless a target takes it. */
final class SoundRouting implements Closeable {
    final SoundTrack track = new SoundTrack();
    final Amplifier volume;
    final @Nullable Speaker speaker;
    private final RunConfig config;
    private final Sound sound;
    private final List<Closeable> opened = new ArrayList<>();
    private final @Nullable RfSound recorded;
    private @Nullable String noSpeaker;
    private boolean audible;

    SoundRouting(RunConfig config) throws IOException {
        this.config = config;
        sound = config.sound;
        volume = new Amplifier(sound.volumeDb);
        recorded = config.sourceSignal() instanceof RecordingReader recording
                ? recording.sound().orElse(null)
                : null;
        audible = sound.kind == Sound.Kind.INPUT
                ? config.source instanceof Source.Media || recorded != null
                : sound.kind != Sound.Kind.NONE;
        speaker = openSpeaker();
    }

    /** Whether the source's own sound is wanted. */
    boolean takesInput() {
        return sound.kind == Sound.Kind.INPUT && audible && isTaken();
    }

    /** Whether there is any sound to carry, if only the silence of a video that has none. */
    boolean isAudible() {
        return audible;
    }

    /** Returns a signal that fills the track as it is read. {@code insertedSeconds} is for how long a recording has stalled. */
    Signal dub(
            Signal video,
            @Nullable OpenMedia media,
            @Nullable TapeDeck deck,
            Patience patience,
            DoubleSupplier insertedSeconds)
            throws IOException {
        SoundSource source = !audible || !isTaken()
                ? null
                : sound.path != null
                        ? openFile(sound.path, patience)
                        : sound.kind == Sound.Kind.TONE
                                ? SoundSource.tone()
                                : recorded != null
                                        ? new RecordedSound(recorded, sound.track, insertedSeconds)
                                        : Objects.requireNonNull(media)
                                                .transport
                                                .player();
        audible &= !(sound.kind == Sound.Kind.INPUT && media != null && media.transport.isStill());
        if (audible && noSpeaker != null) {
            config.notices.say(Notice.Kind.DEVICE, noSpeaker + "; going on without it");
        } else if (audible && !isTaken() && sound.kind != Sound.Kind.INPUT) {
            config.notices.say(
                    Notice.Kind.ALTERED,
                    "the sound goes nowhere: signal files, stills, Y4M and GIF hold none; add a video such as .mkv, or "
                            + Setting.SOUND_OUTPUT.mention());
        } else if (!audible && !config.targets(Target.SoundFile.class).isEmpty()) {
            config.notices.say(Notice.Kind.ALTERED, "this run has no sound, so its sound file is silent");
        }
        return source == null
                ? video
                : new Dubbed(
                        video,
                        deck == null ? source : deck.dub(source),
                        sound.kind == Sound.Kind.INPUT,
                        sound.delaySeconds,
                        volume,
                        track);
    }

    @Override
    public void close() throws IOException {
        InTurn.all(opened, Closeable::close);
    }

    private boolean isTaken() {
        return speaker != null
                || config.rf != null
                || config.targets.stream()
                        .anyMatch(target -> target instanceof Target.SoundFile
                                || (target instanceof Target.Fl2k adapter && adapter.settings.sound)
                                || (target instanceof Target.File file
                                        && file.decoded
                                        && VideoEncoding.holdsSound(file.path)));
    }

    private @Nullable Speaker openSpeaker() throws IOException {
        List<Target.Speaker> wanted = config.targets(Target.Speaker.class);
        if (wanted.isEmpty() || (!audible && wanted.get(0).card == null)) {
            return null;
        }
        try {
            Speaker found = new Speaker(wanted.get(0).card, track, config.notices);
            opened.add(found);
            return found;
        } catch (IOException e) {
            if (wanted.get(0).card != null) {
                throw e;
            }
            noSpeaker = e instanceof UnavailableException
                    ? "the sound card is busy, or cannot play the sound"
                    : "there is no sound card to play the sound";
            return null;
        }
    }

    private SoundFile openFile(Path path, Patience patience) throws IOException {
        if (!Inputs.isRereadable(path) && (FileKind.isStandardStream(path) || Files.exists(path))) {
            throw new BadInputException(
                    Inputs.nameOf(path) + " is not a file, as " + Setting.SOUND.mention() + " needs");
        }
        RecordingReader looped =
                config.sourceSignal() instanceof RecordingReader recording && recording.loops() ? recording : null;
        SoundFile file = new SoundFile(
                path.toString(),
                () -> SoundFiles.open(path, sound.track),
                sound.loudnessLufs,
                looped != null || (config.source instanceof Source.Media media && media.loop),
                looped == null
                        ? 0
                        : (double) looped.passLength()
                                * SoundSource.RATE_HZ
                                / looped.info().rateHz().toDouble(),
                patience,
                config.notices);
        opened.add(file);
        return file;
    }
}

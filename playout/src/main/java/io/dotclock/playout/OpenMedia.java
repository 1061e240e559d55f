package io.dotclock.playout;

import io.dotclock.dsp.Ratio;
import io.dotclock.engine.internal.GeneratorConfig;
import io.dotclock.formats.FileKind;
import io.dotclock.formats.internal.Inputs;
import io.dotclock.formats.internal.OutputFile;
import io.dotclock.formats.internal.clip.ClipOptions;
import io.dotclock.formats.internal.playlist.Item;
import io.dotclock.formats.internal.playlist.Playlist;
import io.dotclock.playout.internal.player.Patience;
import io.dotclock.playout.internal.player.PlayerConfig;
import io.dotclock.playout.internal.player.Transport;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Tape;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.transmission.internal.tape.TapeDeck;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The pictures and videos of one run. */
final class OpenMedia implements Closeable {
    final Transport transport;
    private final Source.Media source;
    private final Playlist playlist;
    private boolean startsPaused;

    OpenMedia(
            Source.Media source,
            RunConfig config,
            boolean withSound,
            ClipOptions.@Nullable SubtitleChoice subtitles,
            Patience patience)
            throws IOException {
        this.source = source;
        playlist = Playlist.of(source.inputs, source.format, config.notices);
        StandardParameters spec = StandardParameters.of(config.standard());
        long seed = source.seed != null ? source.seed : config.isLive() ? new Random().nextLong() : 1;
        transport = new Transport(
                playlist,
                new PlayerConfig(
                        spec.fieldRateHz(
                                config.progressive
                                        ? spec.frames().progressive()
                                        : spec.frames().interlaced()),
                        source.startSeconds,
                        source.loop,
                        source.shuffle ? seed : null,
                        source.stillSeconds,
                        new ClipOptions.Corrections(source.matrix, source.scan, source.aspect),
                        source.fit,
                        source.flickerFilter,
                        source.lumaNotch,
                        withSound ? new ClipOptions.SoundChoice(config.sound.track, config.sound.loudnessLufs) : null,
                        subtitles),
                patience,
                config.notices);
    }

    /** A pipe can be read only once. */
    void check() {
        if (source.loop && !transport.isStill()) {
            playlist.items().stream()
                    .map(Item::path)
                    .filter(path -> path != null && (FileKind.isStandardStream(path) || OutputFile.isPipe(path)))
                    .forEach(Inputs::requireLoopable);
        }
        if (source.inputs.stream().filter("-"::equals).count() > 1) {
            throw new BadInputException("standard input can be played only once");
        }
    }

    boolean isLoneVideo() {
        return !playlist.isList() && !transport.isStill();
    }

    boolean ends() {
        return !transport.isStill() && !source.loop && !startsPaused;
    }

    OptionalLong length(Ratio rateHz) {
        return transport.firstSeconds().stream()
                .filter(seconds -> ends() && !playlist.isList())
                .mapToLong(seconds -> (long) (seconds * rateHz.toDouble()))
                .findAny();
    }

    List<Path> files() {
        return playlist.files();
    }

    /** The pictures go at the tape's speed, and the tape shows a pause. */
    void playFrom(TapeDeck deck) {
        startsPaused = deck.tape().mode() == Tape.Mode.PAUSE;
        deck.pauseWhile(transport.player()::isPaused);
        transport.player().followSpeed(() -> deck.tape().mode().speed());
    }

    void connect(GeneratorConfig generator) {
        generator.pictures = transport.player();
        generator.underscan = source.underscan;
    }

    @Override
    public void close() {
        transport.player().close();
    }
}

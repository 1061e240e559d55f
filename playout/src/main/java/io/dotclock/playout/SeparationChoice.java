package io.dotclock.playout;

import io.dotclock.formats.FileKind;
import io.dotclock.formats.internal.signal.RecordingReader;
import io.dotclock.receiver.Separation;
import io.dotclock.receiver.internal.FrameDecoder;
import io.dotclock.signal.Notice;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;

/** Settles how a run's pictures and videos are decoded. */
final class SeparationChoice {
    private SeparationChoice() {}

    /** Makes a decoder. It tells where the 3D filter could not act only if that filter was asked for by name. */
    static FrameDecoder decoder(RunConfig config, String target, Function<Separation, FrameDecoder> kind) {
        FrameDecoder decoder = kind.apply(
                config.separation == Separation.AUTO && hasTime(config) ? Separation.THREE_D : config.separation);
        if (config.separation == Separation.THREE_D) {
            decoder.tellFallbacksTo(notice -> config.notices.say(notice.kind(), target + ": " + notice.message()));
        }
        return decoder;
    }

    /** For a tube, which shows each field as it comes. */
    static Separation forTube(RunConfig config) {
        if (config.separation != Separation.THREE_D) {
            return config.separation;
        }
        config.notices.say(
                Notice.Kind.ALTERED, "the 3D filter was not used for the tube, which decodes each line as it comes");
        return Separation.AUTO;
    }

    /** Whether a baseband recording goes from files to files, with nothing and nobody waiting on it. */
    private static boolean hasTime(RunConfig config) {
        return config.source instanceof Source.Finished finished
                && finished.signal instanceof RecordingReader recording
                && recording.demodulator().isEmpty()
                && !recording.files().isEmpty()
                && recording.files().stream().noneMatch(SeparationChoice::isStream)
                && !config.isLive()
                && !config.hasWindow()
                && config.targets(Target.Speaker.class).isEmpty()
                && config.targets(Target.File.class).stream().noneMatch(file -> isStream(file.path));
    }

    private static boolean isStream(Path path) {
        return FileKind.isStandardStream(path) || (Files.exists(path) && !Files.isRegularFile(path));
    }
}

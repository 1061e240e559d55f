package io.dotclock.cli.options;

import io.dotclock.playout.Playout;
import io.dotclock.playout.Sound;
import io.dotclock.playout.Target;
import io.dotclock.signal.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the sound and say where it goes. */
public final class SoundOptions {
    private static final String NONE = "none";

    @Option(
            names = "--sound",
            paramLabel = "FROM",
            description = "A sound file, tone or none. Default: the input's own.")
    private @Nullable String source;

    @Option(
            names = "--sound-track",
            paramLabel = "WHICH",
            description = "A number from 1, or a language such as deu. Default: the main track.")
    private @Nullable String track;

    @Option(names = "--volume", paramLabel = "CHANGE", description = "Such as -6dB or 50%%.")
    private @Nullable String volume;

    @Option(
            names = "--loudness",
            paramLabel = "LUFS",
            arity = "0..1",
            fallbackValue = "-23",
            description = "Bring every item to one loudness, such as -23.")
    private @Nullable String loudness;

    @Option(
            names = "--sound-delay",
            paramLabel = "TIME",
            description = "Make the sound later, as by 40ms, or earlier, as by -40ms.")
    private @Nullable String delay;

    @Option(
            names = "--sound-out",
            paramLabel = "TO",
            description =
                    "A .wav file, a sound card's number or name, fl2k for the adapter's spare DACs, or none. Default: the first card, with fl2k or view and no --rf.")
    private List<String> outs = new ArrayList<>();

    public boolean goesToAdapter() {
        return outs.contains(DeviceNames.FL2K.toString());
    }

    public boolean takesStandardOutput() {
        return outs.contains("-");
    }

    /** {@code hasInput} is whether the source can have sound of its own. */
    public void applyTo(Playout.Builder playout, OutputOptions output, boolean hasInput, Given given) {
        List<Path> targets = output.paths;
        playout.sound(sound());
        if (source == null ? !hasInput : source.equals(NONE)) {
            given.sayIgnored("there is no sound", "--sound-track", "--volume", "--loudness", "--sound-delay");
        } else if ("tone".equals(source)) {
            given.sayIgnored("the sound is a tone", "--sound-track", "--loudness");
        }
        if (goesToAdapter() && !targets.contains(DeviceNames.FL2K)) {
            throw new BadInputException("--sound-out fl2k is for the adapter that plays the picture; add -o fl2k");
        }
        boolean watched = targets.contains(DeviceNames.FL2K)
                || (targets.contains(DeviceNames.WINDOW) && targets.stream().noneMatch(DeviceNames::isDevice));
        if (outs.isEmpty() && watched && !output.rf) {
            playout.target(Target.speaker());
        }
        List<String> named = outs.stream()
                .filter(out -> !out.equals(NONE) && !out.equals(DeviceNames.FL2K.toString()))
                .toList();
        if (named.stream().filter(out -> !isFile(out)).count() > 1) {
            throw new BadInputException("--sound-out can name only one sound card");
        }
        named.forEach(out -> playout.target(target(out)));
    }

    private Sound sound() {
        Sound sound = source == null
                ? Sound.ofInput()
                : source.equals("tone")
                        ? Sound.tone()
                        : source.equals(NONE) ? Sound.none() : Sound.file(Path.of(source));
        Optional.ofNullable(track).ifPresent(sound::track);
        Optional.ofNullable(volume).ifPresent(sound::volume);
        if (loudness != null) {
            sound.loudnessLufs(Quantities.number("--loudness", loudness, "lufs|lkfs|db", "-23"));
        }
        if (delay != null) {
            sound.delaySeconds((delay.startsWith("-") ? -1 : 1)
                    * Quantities.time("--sound-delay", delay.replaceFirst("^[+-]", ""))
                            .toDouble());
        }
        return sound;
    }

    private static boolean isFile(String out) {
        return out.matches("(?is)-|.*\\.wav");
    }

    private static Target target(String out) {
        if (isFile(out)) {
            return Target.soundFile(Path.of(out));
        }
        if (out.matches("(?is).*\\.[a-z][a-z0-9]{1,3}")) {
            throw new BadInputException("--sound-out writes only WAV; name a .wav file in place of " + out);
        }
        return Target.speaker(out);
    }
}

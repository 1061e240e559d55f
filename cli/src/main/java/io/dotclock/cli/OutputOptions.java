package io.dotclock.cli;

import io.dotclock.formats.internal.FileKind;
import io.dotclock.formats.internal.FileNames;
import io.dotclock.formats.internal.Spelling;
import io.dotclock.formats.internal.signal.SampleFormat;
import io.dotclock.outputs.internal.Destinations;
import io.dotclock.outputs.internal.StillChoice;
import io.dotclock.outputs.internal.Targets;
import io.dotclock.outputs.internal.view.Viewer;
import io.dotclock.receiver.Separation;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.SignalInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where a signal goes. */
final class OutputOptions {
    static final Path WINDOW = Path.of("view");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "TARGET",
            arity = "1..*",
            converter = TargetName.class,
            description =
                    "A decoded picture or video (.png, .y4m, .mp4, .mkv), or view for a window. In generate and play also a signal (.wav,"
                            + " .s16, .u8, .f32, .sigmf-data, .tbc) or a device (fl2k, audio, audio:slow). Standard output is -, and gets samples, or from decode Y4M. Several can be given.")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "s16 (default), u8, f32, s8 or u16: the samples of - and of names of no known kind.")
    @Nullable
    SampleFormat format;

    @Option(
            names = "--filter",
            paramLabel = "NAME",
            description =
                    "How pictures are decoded: comb or notch. Default: auto, a comb for NTSC and a notch for PAL.")
    private Separation separation = Separation.AUTO;

    @Mixin
    TubeOptions tube = new TubeOptions();

    static final class TargetName implements ITypeConverter<Path> {
        @Override
        public Path convert(String name) {
            return Device.targetNamed(name, Path::of);
        }
    }

    SampleFormat formatOrDefault() {
        return Objects.requireNonNullElse(format, SampleFormat.S16);
    }

    /** Call first, so that the mistake is not found only after a long search of the input. */
    void requireTarget(String example) {
        if (paths.isEmpty()) {
            throw new BadInputException("there is nowhere to send the result; add a target, such as -o " + example);
        }
    }

    Targets targets(SignalInfo info, Destinations destinations, StillChoice still, Messages messages) {
        return new Targets(
                info,
                destinations,
                new Targets.Options(
                        formatOrDefault(), separation, still, tube.filming(separation, hasWindow()), messages::say));
    }

    /** For a command whose targets may be signals: tells of what is most likely a slip. */
    void sayDoubts(Subcommand command) {
        if (!hasWindow() && paths.stream().noneMatch(Targets::isPicture)) {
            command.sayIgnored("no target is a picture, a video or the window", "--crt", "--mask", "--filter");
        }
        List<String> known = Stream.of(List.of(WINDOW.toString()), Device.NAMES, FileKind.allSuffixes())
                .flatMap(List::stream)
                .toList();
        for (Path path : files()) {
            if (format == null && FileKind.of(path) == FileKind.UNKNOWN) {
                String telling = FileNames.suffix(path).isEmpty() ? path.toString() : FileNames.suffix(path);
                Spelling.slip(telling.toLowerCase(Locale.ROOT), known)
                        .ifPresent(question -> command.main.messages.say(path + " gets bare s16 samples" + question));
            }
        }
    }

    boolean hasWindow() {
        return paths.contains(WINDOW);
    }

    Viewer openWindow(Messages messages) throws IOException {
        return tube.openWindow(separation, messages);
    }

    /** The targets that are neither devices nor the window. */
    List<Path> files() {
        return paths.stream()
                .filter(path -> !Device.isNamedBy(path) && !path.equals(WINDOW))
                .toList();
    }
}

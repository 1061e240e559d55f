package io.dotclock.cli;

import io.dotclock.analysis.internal.Separation;
import io.dotclock.formats.internal.signal.SampleFormat;
import io.dotclock.outputs.internal.Destinations;
import io.dotclock.outputs.internal.StillChoice;
import io.dotclock.outputs.internal.Targets;
import io.dotclock.outputs.internal.view.Viewer;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.SignalInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where a signal goes. */
final class OutputOptions {
    static final Path WINDOW = Path.of("view");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "TARGET",
            arity = "1..*",
            description =
                    "A signal (.wav, .s16, .u8, .f32, .sigmf-data, .tbc), a decoded picture (.png, .y4m, .mp4, .mkv),"
                            + " - for standard output, view for a window, or a device: fl2k, audio or audio:slow. Several get the same samples.")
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

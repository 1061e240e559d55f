package io.dotclock.cli;

import io.dotclock.formats.internal.signal.SampleFormat;
import io.dotclock.outputs.internal.Destinations;
import io.dotclock.outputs.internal.Pump;
import io.dotclock.outputs.internal.Targets;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a signal goes, and the run that takes it there. */
final class OutputOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "TARGET",
            arity = "1..*",
            description =
                    "A file (.wav, .s16, .u8, .f32, .sigmf-data) or - for standard output. Several get the same samples.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "s16 (default), u8 or f32, for - and names of no known kind.")
    private @Nullable SampleFormat format;

    Targets open(SignalInfo info, Destinations destinations) {
        if (paths.isEmpty()) {
            throw new BadInputException("there is nowhere to send the signal; add a target, such as -o out.wav");
        }
        Targets targets = new Targets(info, destinations, Objects.requireNonNullElse(format, SampleFormat.S16));
        paths.forEach(targets::add);
        if (format != null && !targets.formats().contains(format)) {
            throw new BadInputException("--format " + Choices.nameOf(format)
                    + " is for - and names of no known kind; these targets' suffixes set their formats");
        }
        return targets;
    }

    /** Runs to the end, or to Ctrl-C, showing progress. */
    static void pump(
            Signal signal,
            OptionalLong length,
            Destinations destinations,
            Targets targets,
            Messages messages,
            Runnable afterBlock)
            throws IOException {
        try (Interruption interruption = new Interruption();
                Progress progress = new Progress(messages, signal.info(), length)) {
            Pump.run(signal, destinations, targets.sinks(), samples -> {
                afterBlock.run();
                progress.show(samples);
                return !interruption.requested();
            });
        }
    }
}

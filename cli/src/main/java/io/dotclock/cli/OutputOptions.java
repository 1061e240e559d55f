package io.dotclock.cli;

import io.dotclock.analysis.internal.Separation;
import io.dotclock.formats.internal.signal.SampleFormat;
import io.dotclock.outputs.internal.Destinations;
import io.dotclock.outputs.internal.Pump;
import io.dotclock.outputs.internal.Sink;
import io.dotclock.outputs.internal.StillChoice;
import io.dotclock.outputs.internal.Targets;
import io.dotclock.outputs.internal.live.Bystander;
import io.dotclock.outputs.internal.live.LiveSink;
import io.dotclock.outputs.internal.live.Pacer;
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
                    "A signal (.wav, .s16, .u8, .f32, .sigmf-data, .tbc), a decoded picture (.png, .y4m, .mp4, .mkv),"
                            + " - for standard output, or a device: fl2k, audio or audio:slow. Several get the same samples.")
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
            description = "How NTSC pictures are decoded: comb (default) or notch.")
    private Separation separation = Separation.COMB;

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
                info, destinations, new Targets.Options(formatOrDefault(), separation, still, messages::say));
    }

    /** The targets that are not devices. */
    List<Path> files() {
        return paths.stream().filter(path -> !Device.isNamedBy(path)).toList();
    }

    /**
     * Runs to the end, or to Ctrl-C, showing progress. Returns the samples moved.
     *
     * @param live the sink that sets the pace, if any; beside a device, the others must not hold it up
     */
    static long pump(
            Signal signal,
            OptionalLong length,
            Targets targets,
            @Nullable LiveSink live,
            Messages messages,
            Runnable afterBlock)
            throws IOException {
        SignalInfo info = signal.info();
        List<Sink> sinks = new ArrayList<>(live == null ? List.of() : List.of(live));
        for (Sink sink : targets.sinks()) {
            sinks.add(
                    live == null || live instanceof Pacer
                            ? sink
                            : new Bystander(sink, info, messages::say, Interruption::requested));
        }
        try (Progress progress = new Progress(messages, info, live == null ? length : OptionalLong.empty());
                StatusLine status = new StatusLine(messages, info, live)) {
            return Pump.run(signal, sinks, samples -> {
                afterBlock.run();
                progress.show(samples);
                status.show(samples);
                return !Interruption.requested();
            });
        }
    }
}

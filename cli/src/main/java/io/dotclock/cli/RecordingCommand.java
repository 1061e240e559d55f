package io.dotclock.cli;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.FileKind;
import io.dotclock.formats.internal.signal.SignalFile;
import io.dotclock.outputs.internal.Destinations;
import io.dotclock.outputs.internal.StillChoice;
import io.dotclock.outputs.internal.Targets;
import io.dotclock.outputs.internal.live.LiveSink;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Signal;
import io.dotclock.signal.Standard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads a recording and sends it on to targets. */
abstract class RecordingCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "SIGNAL",
            description =
                    "A .wav, .s16, .u8, .f32, .s8, .u16, .sigmf-data, .flac or .tbc file, or - for standard input.")
    private @Nullable Path path;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Option(
            names = "--frame",
            paramLabel = "N",
            description = "The frame for a .png, counting from 0. Default: the first.")
    private long frame;

    @Option(names = "--standard", paramLabel = "NAME", description = "The recording's standard. Default: detected.")
    private @Nullable Standard standard;

    @Option(
            names = "--yc",
            description = "Keep luma and chroma apart; bare samples with no _chroma file then hold the two in turns.")
    boolean separateYc;

    /** Call first: it also takes back a recording named last, which {@code -o} has swallowed as one more target. */
    final void requirePath() {
        if (path == null && output.paths.size() > 1) {
            path = output.paths.remove(output.paths.size() - 1);
            Optional<Path> doubtful =
                    output.files().stream().skip(1).filter(Files::isRegularFile).findFirst();
            if (doubtful.isPresent()) {
                throw new BadInputException("only one recording can be read, and " + doubtful.get()
                        + " would be overwritten; if that is meant, name the recording before -o");
            }
        }
        if (path == null) {
            throw new BadInputException("name the recording to read, or - for standard input");
        }
        if (output.tube.textSize().isPresent()) {
            throw new BadInputException("--size needs a width and a height here, such as 1440x1080");
        }
    }

    /** Null also for a multiple of an unknown standard's subcarrier, which the lines will tell. */
    final @Nullable Ratio recordingRateHz(@Nullable String rate) {
        return rate == null || (standard == null && rate.matches("(?i)[\\d.]+fsc"))
                ? null
                : Quantities.rateHz("--rate", rate, standard);
    }

    /** {@code headerFirst} lets a rate in the file's header go before the one given. */
    final Input open(boolean needsVideo, @Nullable Ratio rateHz, boolean headerFirst) throws IOException {
        if (frame < 0) {
            throw new BadInputException("--frame " + frame + " is out of range; frames count from 0");
        }

        Input input = Input.open(
                Objects.requireNonNull(path),
                new SignalFile.Options(rateHz, headerFirst, standard, output.formatOrDefault(), separateYc),
                needsVideo,
                "--",
                main.messages);
        if (standard != null && input.file.info().standard() != standard) {
            main.messages.say("--standard " + Choices.nameOf(standard)
                    + " has another number of lines than the recording, so it is set aside");
        }
        return input;
    }

    final void send(Input input, Signal signal, @Nullable LiveSink live, BiConsumer<Targets, Path> add)
            throws IOException {
        try (Destinations destinations = new Destinations(input.file.files());
                Targets targets =
                        output.targets(signal.info(), destinations, StillChoice.number(frame), main.messages)) {
            output.files().forEach(target -> add.accept(targets, target));

            if (output.paths.stream().noneMatch(target -> FileKind.of(target) == FileKind.STILL)) {
                sayIgnored("no target is a .png", "--frame");
            }
            if (input.file.loops() && targets.growingFile().isPresent()) {
                throw new BadInputException(targets.growingFile().get().name()
                        + " would fill the disk under --loop; leave one of them out");
            }
            new Delivery(signal, output, main.messages)
                    .length(input.length(signal.info().rateHz()))
                    .pacedBy(live)
                    .run(targets);
        }
    }
}

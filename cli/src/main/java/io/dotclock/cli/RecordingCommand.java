package io.dotclock.cli;

import io.dotclock.cli.options.OutputOptions;
import io.dotclock.cli.options.Quantities;
import io.dotclock.cli.options.RecordingInput;
import io.dotclock.cli.options.SoundOptions;
import io.dotclock.cli.terminal.Wording;
import io.dotclock.dsp.Ratio;
import io.dotclock.formats.FileKind;
import io.dotclock.formats.GainReference;
import io.dotclock.formats.Recording;
import io.dotclock.playout.Playout;
import io.dotclock.playout.Target;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Standard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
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
                    "A .wav, .s16, .u8, .f32, .s8, .u16, .s32, .lds, .sigmf-data, .flac or .tbc file; an oscilloscope's .csv; RF as .cs8, .cu8, .cs16, .cf32, .sdriq, .wav or SigMF; or - for standard input.")
    private @Nullable Path path;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    SoundOptions sound = new SoundOptions();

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

    @Option(
            names = "--gain-from",
            paramLabel = "WHAT",
            description =
                    "What sets a picture's contrast: sync, burst or volts. Default: auto, sync unless only that is of the wrong size.")
    private GainReference gainReference = GainReference.AUTO;

    @Option(
            names = "--scope-channel",
            paramLabel = "NAME",
            description = "The channel of an oscilloscope's .csv file, such as CH2. Default: the one with lines in it.")
    private @Nullable String scopeChannel;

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

    /** {@code headerFirst} lets a rate in the file's header go before the one given. */
    final Recording.Builder describe(@Nullable String rate, boolean headerFirst) {
        if (frame < 0) {
            throw new BadInputException("--frame " + frame + " is out of range; frames count from 0");
        }
        Recording.Builder recording = Recording.builder(Objects.requireNonNull(path))
                .interleavedYc(separateYc)
                .gainFrom(gainReference);
        Optional.ofNullable(output.format).ifPresent(recording::sampleFormat);
        Optional.ofNullable(scopeChannel).ifPresent(recording::scopeChannel);
        // A multiple of an unknown standard's subcarrier is left for the lines to tell.
        if (rate != null && (standard != null || !rate.matches("(?i)[\\d.]+fsc"))) {
            Ratio rateHz = Quantities.rateHz("--rate", rate, standard);
            recording = headerFirst ? recording.fallbackRateHz(rateHz) : recording.rateHz(rateHz);
        }
        return standard == null ? recording : recording.standard(standard);
    }

    final Recording open(Recording.Builder described) {
        Recording recording =
                RecordingInput.open(described, "--", output.hasWindow() ? "showing" : "converting", messages());
        if (standard != null && recording.info().standard() != standard) {
            messages()
                    .say("--standard " + Wording.nameOf(standard)
                            + " has another number of lines than the recording, so it is set aside");
        }
        return recording;
    }

    /** {@code kind} makes the target for a file. */
    final void send(Playout.Builder builder, Recording recording, Function<Path, Target> kind) throws IOException {
        output.applyTo(builder.separateYc(separateYc).stillFrame(frame), kind);
        sound.applyTo(builder, output, recording.hasSound(), given());
        try (Playout playout = builder.open()) {
            if (output.paths.stream().noneMatch(target -> FileKind.of(target) == FileKind.STILL)) {
                given().sayIgnored("no target is a .png", "--frame");
            }
            refuseToFillTheDisk(playout, " would fill the disk under --loop; leave one of them out");
            play(playout);
        }
    }
}

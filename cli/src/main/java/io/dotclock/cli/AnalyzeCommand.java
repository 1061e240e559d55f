package io.dotclock.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dotclock.analysis.Analyser;
import io.dotclock.analysis.Analysis;
import io.dotclock.analysis.FileTail;
import io.dotclock.analysis.Limits;
import io.dotclock.analysis.Measurement;
import io.dotclock.cli.options.Quantities;
import io.dotclock.cli.options.RecordingInput;
import io.dotclock.cli.terminal.Interruption;
import io.dotclock.cli.terminal.LiveTable;
import io.dotclock.cli.terminal.Progress;
import io.dotclock.formats.FileKind;
import io.dotclock.formats.OutputFiles;
import io.dotclock.formats.Recording;
import io.dotclock.formats.SampleFormat;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Standard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures a recording and holds it against limits. */
@Command(
        name = "analyze",
        aliases = "analyse",
        description = "Measure a signal against its standard.",
        customSynopsis = "dotclock analyze SIGNAL [OPTIONS]",
        footerHeading = "%nExamples:%n",
        footer = {
            "  dotclock analyze bars.wav",
            "  dotclock analyze growing.u8 --rate 28636364 --watch",
            "  dotclock analyze capture.u8 --rate 28636364 --uncalibrated --report report.html",
            "  dotclock analyze bars.wav --json --check --limits studio.txt"
        })
final class AnalyzeCommand extends Subcommand {
    private static final int OUT_OF_LIMITS = 3;

    @SuppressWarnings("NullAway.Init") // picocli sets it
    @Parameters(
            paramLabel = "SIGNAL",
            description =
                    "A .wav, .s16, .u8, .f32, .s8, .u16, .sigmf-data, .flac or .tbc file; an oscilloscope's .csv; RF as .cs8, .cu8, .cs16, .cf32, .sdriq, .wav or SigMF; or - for standard input.")
    private Path path;

    @Option(names = "--json", description = "Print JSON in place of the table.")
    private boolean json;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Also write a web page, with the picture and the plots; - prints it in place of the table.")
    private @Nullable Path report;

    @Option(names = "--check", description = "Exit with code 3 if anything fails.")
    private boolean check;

    @Option(
            names = "--limits",
            paramLabel = "FILE",
            description = "Limits of your own, in lines such as: sync_amplitude 290 310")
    private @Nullable Path limitsFile;

    @Option(
            names = "--rate",
            paramLabel = "HZ",
            description = "The sample rate. Default: its header's; if inferred, frequencies cannot be measured.")
    private @Nullable String rate;

    @Option(
            names = "--standard",
            paramLabel = "NAME",
            description = "The standard to hold it against. Default: detected.")
    private @Nullable Standard standard;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "Its samples, if its name does not tell and they should not be guessed: s16, u8, f32, s8, u16, s32, u32 or lds; or for RF cs8, cu8, cs16 or cf32.")
    private @Nullable SampleFormat format;

    @Option(
            names = "--scope-channel",
            paramLabel = "NAME",
            description = "The channel of an oscilloscope's .csv file, such as CH2. Default: the one with lines in it.")
    private @Nullable String scopeChannel;

    @Option(
            names = "--uncalibrated",
            description = "Its scale is not in volts: refer levels to its sync. Always so for .tbc and FLAC.")
    private boolean uncalibrated;

    @Option(
            names = "--duration",
            paramLabel = "TIME",
            description = "Measure only so much, such as 1s. Default: all, or until Ctrl-C.")
    private @Nullable String duration;

    @Option(
            names = "--watch",
            description = "Keep a live table of the newest fifth of a second, for a pipe or a growing file.")
    private boolean watch;

    @Override
    void run() throws IOException {
        if (report != null && FileKind.of(report) != FileKind.UNKNOWN) {
            throw new BadInputException(
                    "--report writes a web page, and would spoil " + report + "; name one such as report.html");
        }
        Limits limits = limitsFile == null ? null : Limits.read(limitsFile);
        double seconds = duration == null
                ? Double.POSITIVE_INFINITY
                : Quantities.seconds("--duration", duration).toDouble();
        if (watch && report != null && FileKind.isStandardStream(report)) {
            throw new BadInputException("--watch needs standard output for itself; give --report a file");
        }
        boolean follows = watch && FileTail.canFollow(path);
        Recording.Builder described = described(path);
        try (Recording recording = follows ? null : RecordingInput.open(described, "--", null, messages());
                OutputFiles files = new OutputFiles(Stream.concat(
                                recording == null ? Stream.of(path) : recording.files().stream(),
                                Stream.ofNullable(limitsFile))
                        .toList())) {
            boolean prints = json || report == null || !FileKind.isStandardStream(report);
            if (prints) {
                files.reserveStandardOutput();
            }
            Optional.ofNullable(report).ifPresent(files::reserve);
            String name = recording == null ? path.toString() : recording.name();
            Optional<Analysis> result = watch || recording == null
                    ? watch(recording, limits, seconds)
                    : analyse(recording, limits, seconds);
            if (watch && result.isEmpty() && Interruption.requested()) {
                return;
            }
            Analysis analysis =
                    result.orElseThrow(() -> new BadInputException(name + " has no whole field in lock to measure"
                            + (watch ? " at its end" : duration == null ? "" : " within --duration " + duration)));
            if (prints && !(watch && json)) {
                program.out().print(json ? analysis.toJson() : analysis.toTable());
            }
            if (report != null) {
                files.write(report, analysis.toHtml(name).getBytes(UTF_8));
                messages()
                        .say("wrote " + (prints ? report : "standard output") + ": a report on " + analysis.standard());
            }
            if (program.out().checkError()) {
                OutputFiles.failUnlessReaderLeft();
            }
            List<String> failed = analysis.measurements().stream()
                    .filter(each -> each.status() == Measurement.Status.FAIL)
                    .map(Measurement::name)
                    .toList();
            if (check && !failed.isEmpty()) {
                messages().say("out of limits: " + String.join(", ", failed));
                exitCode = OUT_OF_LIMITS;
            }
        }
    }

    private Recording.Builder described(Path file) {
        Recording.Builder described = Recording.builder(file).acceptFragment(!watch);
        Optional.ofNullable(format).ifPresent(described::sampleFormat);
        Optional.ofNullable(scopeChannel).ifPresent(described::scopeChannel);
        if (rate != null) {
            described.rateHz(Quantities.rateHz("--rate", rate, standard));
        }
        return described;
    }

    private Analyser analyser(Recording recording, @Nullable Limits limits) {
        Analyser analyser = Analyser.of(recording).uncalibrated(uncalibrated);
        Optional.ofNullable(standard).ifPresent(analyser::standard);
        Optional.ofNullable(limits).ifPresent(analyser::limits);
        return analyser;
    }

    private Optional<Analysis> analyse(Recording recording, @Nullable Limits limits, double seconds)
            throws IOException {
        double maxSamples = seconds * recording.info().rateHz().toDouble();
        try (Progress progress = new Progress(messages(), recording.info(), recording.length())) {
            return analyser(recording, limits)
                    .whilst(samples -> {
                        progress.show(samples);
                        return samples < maxSamples && !Interruption.requested();
                    })
                    .analyse();
        }
    }

    /** Without a recording it follows the file's end. Returns the last result. */
    private Optional<Analysis> watch(@Nullable Recording recording, @Nullable Limits limits, double seconds)
            throws IOException {
        LiveTable table = new LiveTable(program.out(), messages(), json);
        if (recording == null) {
            new GrowingFile(path, this::described, tail -> analyser(tail, limits), messages()).watch(table, seconds);
            return table.last();
        }
        if (!FileKind.isStandardStream(path) && Files.isRegularFile(path)) {
            messages()
                    .say("only WAV and bare samples in one file are followed as they grow; reading " + path + " once");
        }
        double maxSamples = seconds * recording.info().rateHz().toDouble();
        analyser(recording, limits)
                .whilst(samples -> samples < maxSamples && !Interruption.requested() && !table.readerLeft())
                .watch(table);
        return table.last();
    }
}

package io.dotclock.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dotclock.analysis.internal.measure.Catalogue;
import io.dotclock.analysis.internal.measure.Findings;
import io.dotclock.analysis.internal.measure.Limit;
import io.dotclock.analysis.internal.measure.Provenance;
import io.dotclock.analysis.internal.measure.Quantity;
import io.dotclock.analysis.internal.measure.Reading;
import io.dotclock.analysis.internal.measure.ReferenceValues;
import io.dotclock.analysis.internal.report.HtmlReport;
import io.dotclock.analysis.internal.report.JsonReport;
import io.dotclock.analysis.internal.report.TableReport;
import io.dotclock.formats.internal.FileKind;
import io.dotclock.formats.internal.LimitsFile;
import io.dotclock.formats.internal.signal.SampleFormat;
import io.dotclock.formats.internal.signal.SignalFile;
import io.dotclock.outputs.internal.AnalysisSink;
import io.dotclock.outputs.internal.Destinations;
import io.dotclock.outputs.internal.OutputFile;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Pump;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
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
            "  dotclock analyze capture.u8 --rate 28636364 --uncalibrated --report report.html",
            "  dotclock analyze bars.wav --json --check --limits studio.txt"
        })
final class AnalyzeCommand extends Subcommand {
    private static final int OUT_OF_LIMITS = 3;

    @SuppressWarnings("NullAway.Init") // picocli sets it
    @Parameters(
            paramLabel = "SIGNAL",
            description =
                    "A .wav, .s16, .u8, .f32, .s8, .u16, .sigmf-data, .flac or .tbc file, or - for standard input.")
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
            description = "Its samples, if its name does not tell: s16 (default), u8, f32, s8 or u16.")
    private SampleFormat format = SampleFormat.S16;

    @Option(
            names = "--uncalibrated",
            description = "Its scale is not in volts: refer levels to its sync. Always so for .tbc and FLAC.")
    private boolean uncalibrated;

    @Option(
            names = "--duration",
            paramLabel = "TIME",
            description = "Measure only so much, such as 1s. Default: all, or until Ctrl-C.")
    private @Nullable String duration;

    @Override
    void run() throws IOException {
        if (report != null && FileKind.of(report) != FileKind.UNKNOWN) {
            throw new BadInputException(
                    "--report writes a web page, and would spoil " + report + "; name one such as report.html");
        }
        Map<String, Limit> limits = readLimits();
        double seconds = duration == null
                ? Double.POSITIVE_INFINITY
                : Quantities.seconds("--duration", duration).toDouble();
        SignalFile.Options options = new SignalFile.Options(
                rate == null ? null : Quantities.rateHz("--rate", rate, standard), false, null, format, false);
        try (Input input = Input.open(path, options, true, "--", main.messages);
                Destinations destinations =
                        new Destinations(Stream.concat(input.file.files().stream(), Stream.ofNullable(limitsFile))
                                .toList())) {
            boolean prints = json || !Path.of("-").equals(report);
            if (prints) {
                destinations.claimStandardOutput();
            }
            OutputFile page = report == null ? null : destinations.open(report);
            SignalFile file = input.file;
            AnalysisSink sink = new AnalysisSink(
                    heldAgainst(file),
                    new Provenance(
                            file.isRateInferred(),
                            file.isTimeBaseCorrected(),
                            file.isCalibrated() && !uncalibrated,
                            file.rails()[0],
                            file.rails()[1]));
            try (Progress progress = new Progress(main.messages, file.info(), file.length())) {
                Pump.run(file, sink.sinks(heldAgainst(file)), samples -> {
                    progress.show(samples);
                    return samples < seconds * file.info().rateHz().toDouble() && !Interruption.requested();
                });
            }
            Findings analysis = sink.analysis()
                    .orElseThrow(() -> new BadInputException(file.name() + " has no whole field in lock to measure"
                            + (duration == null ? "" : " within --duration " + duration)))
                    .judgedBy(limits);
            if (prints) {
                main.out.print(json ? JsonReport.of(analysis) : TableReport.of(analysis));
            }
            if (page != null) {
                page.write(ByteBuffer.wrap(
                        HtmlReport.of(analysis, file.name(), sink.png()).getBytes(UTF_8)));
            }
            if (main.out.checkError()) {
                OutputFile.failUnlessReaderLeft();
            }
            List<Reading> failed = analysis.withStatus(Limit.Status.FAIL);
            if (check && !failed.isEmpty()) {
                main.messages.say("out of limits: "
                        + failed.stream().map(each -> each.quantity().name()).collect(Collectors.joining(", ")));
                exitCode = OUT_OF_LIMITS;
            }
        }
    }

    /** Set-up, and the colour system of a signal with no burst, are the user's to say. Any other difference is a mistake. */
    private SignalInfo heldAgainst(SignalFile file) {
        SignalInfo found = file.info();
        if (standard == null) {
            return found;
        }
        ReferenceValues asked = ReferenceValues.of(standard);
        ReferenceValues own = ReferenceValues.of(found.standard());
        boolean colour = file.reception().orElseThrow().colour();
        if (asked.lines() != own.lines()
                || (colour
                        && (asked.colourSystem() != own.colourSystem()
                                || asked.subcarrierHz() != own.subcarrierHz()))) {
            throw new BadInputException(file.name() + " is " + (colour ? found.standard() : own.lines() + "-line video")
                    + ", not " + standard + "; leave out --standard to measure it as it is");
        }
        return new SignalInfo(standard, found.rateHz(), found.channels(), found.scales());
    }

    /** One file may serve several standards, so it can name any of their measurements. */
    private Map<String, Limit> readLimits() {
        Map<String, Limit> limits = new HashMap<>();
        if (limitsFile != null) {
            Set<String> names = Arrays.stream(Standard.values())
                    .flatMap(each -> Catalogue.of(ReferenceValues.of(each)).stream())
                    .map(Quantity::name)
                    .collect(Collectors.toSet());
            LimitsFile.read(limitsFile, names)
                    .forEach((name, limit) -> limits.put(name, new Limit(limit[0], limit[1], limit[2], limit[3])));
        }
        return limits;
    }
}

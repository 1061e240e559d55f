package io.dotclock.cli;

import io.dotclock.dsp.Ratio;
import io.dotclock.engine.Generator;
import io.dotclock.engine.TestPattern;
import io.dotclock.formats.internal.signal.SampleFormat;
import io.dotclock.outputs.internal.Destinations;
import io.dotclock.outputs.internal.StillChoice;
import io.dotclock.outputs.internal.Targets;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Channel;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Resampled;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Wires a picture, a chip and its traffic into a generator, and that into the targets. */
@Command(
        name = "generate",
        description = "Make a signal.",
        customSynopsis = "dotclock generate [OPTIONS] -o TARGET...",
        footerHeading = "%nExamples:%n",
        footer = {
            "  dotclock generate --text \"PLAY {play}\" --duration 2s -o play.wav -o play.png",
            "  dotclock generate --pattern bars75 --standard ntsc --rate 13.5M --fields 4 -o bars.f32",
            "  dotclock generate --input holiday.mp4 --standard ntsc --text \"REC {rec}\" -o tape.mp4",
            "  dotclock generate --pattern card --text \"{clock}\" --vits -o view",
            "  dotclock generate --cvin tape.tbc --text \"{date} {clock}\" --valign bottom -o dated.mp4"
        })
final class GenerateCommand extends Subcommand {
    /** The last whole frame starts within this time of the end. */
    private static final double LAST_FRAME_SECONDS = 0.1;

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Mixin
    private LengthOptions length = new LengthOptions();

    @Option(
            names = "--standard",
            paramLabel = "NAME",
            description =
                    "pal, ntsc, ntsc-j, pal-m, pal-n, pal-60 or ntsc-443. Default: the chip's own, else the recording's, else pal.")
    private @Nullable Standard standard;

    @Option(
            names = "--rate",
            paramLabel = "HZ",
            description = "Samples a second: 4fsc, 13.5M, 13.5e6 or 13500000. Default: the recording's, else 4fsc.")
    private @Nullable String rate;

    @Option(names = "--progressive", description = "262 or 312 whole lines to a field: 240p or 288p.")
    private boolean progressive;

    @Option(names = "--vits", description = "Insert test lines in the vertical interval.")
    private boolean testLines;

    @Option(names = "--yc", description = "Separate luma and chroma: two channels, or NAME and NAME_chroma.")
    private boolean separateYc;

    @Mixin
    private PictureOptions picture = new PictureOptions();

    @Mixin
    private ChipOptions chip = new ChipOptions();

    @Option(names = "--csyn", paramLabel = "FILE", description = "Also write composite sync as a logic signal.")
    private @Nullable Path csyn;

    @Option(
            names = "--sync-jdg",
            paramLabel = "FILE",
            description = "Also write the LC74730M's SYNC_JDG pin as a logic signal.")
    private @Nullable Path syncJudgement;

    @Mixin
    private ImpairOptions impair = new ImpairOptions();

    @Mixin
    private DeviceOptions devices = new DeviceOptions();

    @Override
    void run() throws IOException {
        output.requireTarget("view or -o out.wav");
        chip.text.size = output.tube.textSize().orElse(1);
        chip.text.centred = picture.pattern == TestPattern.CARD;
        if ("-".equals(chip.control) && picture.readsStandardInput()) {
            throw new BadInputException(
                    "--control and the picture cannot both read standard input; use --control tcp:PORT");
        }
        sayUnused();
        try (Source source = new Source(picture, standard, chip.model, main.messages)) {
            Standard chosen = source.standard;
            Input input = source.recording;
            Ratio wantedHz = rate != null
                    ? Quantities.rateHz("--rate", rate, chosen)
                    : input != null ? input.file.info().rateHz() : chosen.fourFscHz();
            try (ChipRig rig = needsChip() ? new ChipRig(chip, chosen, output.hasWindow(), main.messages) : null;
                    Device device = Device.open(output.paths, devices, wantedHz, main.messages)) {
                Ratio rateHz = device == null ? wantedHz : device.rateHz();
                // Text is laid over a recording at video rates, so for a sound card it is the result that is resampled.
                boolean resampleResult = input != null && rateHz.times(2).compareTo(wantedHz) < 0;
                Generator generator = generator(source, resampleResult ? wantedHz : rateHz, rig);
                send(
                        generator,
                        impair.applyTo(resampleResult ? new Resampled(generator, rateHz) : generator, input),
                        source,
                        rig,
                        device);
            }
        }
    }

    private void send(Generator generator, Signal signal, Source source, @Nullable ChipRig rig, @Nullable Device device)
            throws IOException {
        SignalInfo info = signal.info();
        List<Path> inputs =
                Stream.concat(chip.files().stream(), source.files().stream()).toList();
        // Replies are data, unless the samples have taken standard output.
        PrintWriter replies =
                new PrintWriter(output.paths.contains(Path.of("-")) ? main.messages.writer() : main.out, true);
        try (Destinations destinations = new Destinations(inputs);
                ControlPort control = rig == null ? null : rig.listen(replies::println);
                Targets targets = output.targets(info, destinations, still(generator, source), main.messages)) {
            addFiles(targets, info, source);
            Delivery delivery = new Delivery(signal, output, main.messages)
                    .length(length.given() ? generator.length() : source.length(info.rateHz()))
                    .pacedBy(devices.liveSink(device, info, main.messages))
                    .chip(rig == null ? null : rig.keys())
                    .afterBlock(() -> {
                        if (rig != null
                                && rig.hasReport()
                                && control == null
                                && generator.quietSince().isPresent()) {
                            rig.report(true, picture.given());
                        }
                    });
            long moved = delivery.run(targets);
            if (source.ends()
                    && device == null
                    && !output.paths.contains(Path.of("-"))
                    && moved < generator.length().orElse(0)
                    && !delivery.wasCutShort()) {
                main.messages.say(String.format(
                        Locale.ROOT,
                        "the signal ended after %.3f s, before the length given",
                        moved / info.rateHz().toDouble()));
            }
        }
        if (rig != null) {
            rig.report(generator.quietSince().isPresent(), picture.given());
        }
    }

    private void sayUnused() {
        output.sayDoubts(this);
        devices.sayUnused(this, output.paths);
        if (picture.cvin == null) {
            sayIgnored("there is no --cvin", "--cvin-rate", "--cvin-format");
        }
        if (chip.bus == null) {
            sayIgnored("there is no --bus", "--pins", "--capture-rate");
        }
        if (!needsChip()) {
            sayIgnored("no chip is in use", "--font", "--line-rom", "--dot-clock", "--lvcha", "--lvbk", "--sync-tip");
        }
        if (!needsChip() || (!chip.hasCaption() && chip.control == null && !output.hasWindow())) {
            sayIgnored("there is no --text", "--align", "--valign", "--blanking", "--clock");
        }
    }

    /** A window gets a chip to type into, unless that would hide a recording's loss of sync behind its background. */
    private boolean needsChip() {
        return !picture.given() || chip.given() || (output.hasWindow() && picture.cvin == null);
    }

    private Generator generator(Source source, Ratio rateHz, @Nullable ChipRig rig) {
        Standard chosen = source.standard;
        Input input = source.recording;
        Generator.Builder builder = Generator.builder(chosen)
                .rateHz(rateHz)
                .progressive(progressive)
                .separateYc(separateYc)
                .testLines(testLines)
                .csyn(csyn != null)
                .syncJudgement(syncJudgement != null)
                .pinLevels(chip.levels == ChipOptions.Levels.PIN);
        length.applyTo(builder);
        source.connect(builder);
        if (input != null) {
            if (progressive) {
                main.messages.say(
                        "--progressive applies only to the chip's own background; the recording keeps its scanning");
            }
            Signal signal = input.signal(rateHz, separateYc);
            builder.input(
                    signal,
                    new InputWatch(main.messages, chosen, signal.info().rateHz(), rig != null && chip.hasCaption()));
        }
        if (rig != null) {
            rig.connect(builder);
        }
        return builder.build();
    }

    private void addFiles(Targets targets, SignalInfo info, Source source) {
        output.files().forEach(targets::add);
        if (csyn != null) {
            targets.addSamples(csyn, List.of(Channel.CSYN));
        }
        if (syncJudgement != null) {
            targets.addSamples(syncJudgement, List.of(Channel.SYNC_JDG));
        }
        if (output.format != null && !targets.formats().contains(output.format)) {
            throw new BadInputException("--format " + Choices.nameOf(output.format)
                    + " is for - and names of no known kind; these targets' suffixes set their formats");
        }
        if (!length.given() && !source.ends() && targets.growingFile().isPresent()) {
            throw new BadInputException(targets.growingFile().get().name()
                    + " needs an end, or it would fill the disk; add --duration 10s or --fields 50");
        }
        main.messages.sayIfMonochrome(info.standard(), info.rateHz());
        if (chip.levels == ChipOptions.Levels.PIN && !Set.of(SampleFormat.F32).containsAll(targets.formats())) {
            main.messages.say(
                    "only .f32 can hold the pin's volts; other formats get half their swing, with blanking where it always is");
        }
    }

    private StillChoice still(Generator generator, Source source) {
        if (!length.given()) {
            return StillChoice.from(
                    () -> generator.quietSince().orElse(Long.MAX_VALUE),
                    source.recording != null
                            ? Long.MAX_VALUE
                            : (long) generator.info().rateHz().toDouble(),
                    false,
                    "a whole frame with the bus quiet; --fields or --duration takes the last frame instead");
        }
        // A recording or a video may end before the length given, so then any frame could be the last.
        long lastStretch =
                (long) (LAST_FRAME_SECONDS * generator.info().rateHz().toDouble());
        return StillChoice.from(
                () -> source.ends() ? 0 : generator.length().orElseThrow() - lastStretch,
                Long.MAX_VALUE,
                true,
                "its last whole field");
    }
}

package io.dotclock.cli;

import io.dotclock.cli.options.ChipOptions;
import io.dotclock.cli.options.DataOptions;
import io.dotclock.cli.options.DeviceOptions;
import io.dotclock.cli.options.ImpairOptions;
import io.dotclock.cli.options.LengthOptions;
import io.dotclock.cli.options.LogoOptions;
import io.dotclock.cli.options.OutputOptions;
import io.dotclock.cli.options.PictureOptions;
import io.dotclock.cli.options.Quantities;
import io.dotclock.cli.options.RfOptions;
import io.dotclock.cli.options.SoundOptions;
import io.dotclock.cli.options.TapeOptions;
import io.dotclock.cli.terminal.Wording;
import io.dotclock.engine.TestPattern;
import io.dotclock.formats.BusFile;
import io.dotclock.formats.Recording;
import io.dotclock.playout.Output;
import io.dotclock.playout.Playout;
import io.dotclock.playout.Target;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Channel;
import io.dotclock.signal.Standard;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** From a picture, a chip and its traffic to any target. */
@Command(
        name = "generate",
        description = "Make a signal.",
        customSynopsis = "dotclock generate [OPTIONS] -o TARGET...",
        footerHeading = "%nExamples:%n",
        footer = {
            "  dotclock generate --text \"PLAY {play}\" --duration 2s -o play.wav -o play.png",
            "  dotclock generate --pattern bars75 --standard ntsc --rate 13.5M --fields 4 -o bars.f32",
            "  dotclock generate --input holiday.mp4 --tape vhs --text \"PLAY {play}\" --crt tv -o tape.mp4",
            "  dotclock generate --input ~/Videos --shuffle --loop --logo logo.png --text \"{title}\" -o fl2k",
            "  dotclock generate --input film.mkv --rf i --rf-channel 36 --stereo nicam -o hackrf",
            "  dotclock generate --input film.mkv --subtitles input --wss auto --teletext pages -o fl2k",
            "  dotclock generate --pattern card --text \"{clock}\" --vits -o view",
            "  dotclock generate --cvin tape.tbc --text \"{date} {clock}\" --valign bottom -o dated.mp4"
        })
final class GenerateCommand extends Subcommand {

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Mixin
    private LengthOptions length = new LengthOptions();

    @Option(
            names = "--standard",
            paramLabel = "NAME",
            description =
                    "pal, ntsc, ntsc-j, pal-m, pal-n, pal-60, ntsc-443 or secam. Default: the chip's own, else the recording's, else pal.")
    private @Nullable Standard standard;

    @Option(
            names = "--rate",
            paramLabel = "HZ",
            description =
                    "Samples a second: 4fsc, 13.5M, 13.5e6 or 13500000. Default: the recording's, else 4fsc; for RF 16M, or 13.5M in M and N.")
    private @Nullable String rate;

    @Option(names = "--progressive", description = "262 or 312 whole lines to a field: 240p or 288p.")
    private boolean progressive;

    @Option(names = "--vits", description = "Insert test lines in the vertical interval.")
    private boolean testLines;

    @Option(names = "--secam-ident", description = "Add SECAM's field identification, for sets from before 1980.")
    private boolean secamIdent;

    @Option(names = "--yc", description = "Separate luma and chroma: two channels, or NAME and NAME_chroma.")
    private boolean separateYc;

    @Mixin
    private PictureOptions picture = new PictureOptions();

    @Mixin
    private LogoOptions logo = new LogoOptions();

    @Mixin
    private TapeOptions tape = new TapeOptions();

    @Mixin
    private SoundOptions sound = new SoundOptions();

    @Mixin
    private DataOptions data = new DataOptions();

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
    private RfOptions rf = new RfOptions();

    @Mixin
    private ImpairOptions impair = new ImpairOptions();

    @Mixin
    private DeviceOptions devices = new DeviceOptions();

    @Override
    void run() throws IOException {
        output.requireTarget("view or -o out.wav");
        output.rf = rf.given();
        if (!output.rf && output.formatOrDefault().isIq()) {
            throw new BadInputException(
                    "--format " + Wording.nameOf(output.formatOrDefault()) + " is for I/Q samples; add --rf");
        }
        chip.text.size = output.tube.textSize().orElse(1);
        chip.text.centred = picture.pattern == TestPattern.CARD;
        if (chip.controlsFromStandardInput() && picture.readsStandardInput()) {
            throw new BadInputException(
                    "--control and the picture cannot both read standard input; use --control tcp:PORT");
        }
        if (data.readsStandardInput() && (chip.controlsFromStandardInput() || picture.readsStandardInput())) {
            throw new BadInputException("--teletext cannot share standard input; give it a named pipe");
        }
        sayUnused();
        try (Recording recording = picture.openRecording(standard, messages())) {
            Standard chosen = standard != null ? standard : chooseStandard(recording);
            try (BusFile bus = chip.openBus(chosen);
                    Playout playout = describe(recording, chosen, bus).open()) {
                checkFormat(playout);
                refuseToFillTheDisk(
                        playout, " needs an end, or it would fill the disk; add --duration 10s or --fields 50");
                // Replies are data, unless the samples have taken standard output.
                PrintWriter replies = new PrintWriter(
                        output.takesStandardOutput() || sound.takesStandardOutput()
                                ? messages().writer()
                                : program.out(),
                        true);
                chip.attach(playout, replies::println, messages());
                play(playout);
            }
        }
    }

    /** A chip follows a recording into any colour system that has its own number of lines. */
    private Standard chooseStandard(@Nullable Recording recording) {
        Standard usual = rf.system != null ? rf.system.usualStandard() : Standard.PAL;
        Standard own = chip.model == null
                        || (rf.given()
                                && usual.lineRateHz()
                                        .equals(chip.model.standard().lineRateHz()))
                ? usual
                : chip.model.standard();
        if (recording == null || (chip.model != null && !recording.hasVideo())) {
            return own;
        }
        Standard recorded = recording.info().standard();
        return chip.model == null || recorded.lineRateHz().equals(own.lineRateHz()) ? recorded : own;
    }

    private Playout.Builder describe(@Nullable Recording recording, Standard chosen, @Nullable BusFile bus) {
        Playout.Builder builder = playout(picture.source(recording, given()))
                .standard(chosen)
                .progressive(progressive)
                .separateYc(separateYc)
                .testLines(testLines)
                .secamIdent(secamIdent)
                .pinLevels(chip.levels == ChipOptions.Levels.PIN)
                .protect(chip.files());
        if (rate != null) {
            builder.rateHz(Quantities.rateHz("--rate", rate, chosen));
        }
        if (needsChip()) {
            builder.osd(chip.osd(chosen, bus, messages()));
        }
        length.applyTo(builder);
        impair.applyTo(builder);
        tape.applyTo(builder, picture.seed());
        output.applyTo(builder, Target::file);
        if (csyn != null) {
            builder.target(Target.logicPin(Channel.CSYN, csyn).sampleFormat(output.formatOrDefault()));
        }
        if (syncJudgement != null) {
            builder.target(Target.logicPin(Channel.SYNC_JDG, syncJudgement).sampleFormat(output.formatOrDefault()));
        }
        logo.applyTo(builder, given());
        data.applyTo(builder, chip.text.clockStart());
        rf.applyTo(builder, given());
        sound.applyTo(builder, output, picture.hasInput() || (recording != null && recording.hasSound()), given());
        devices.applyTo(builder, output.devices(), sound.goesToAdapter(), given());
        return builder;
    }

    private void checkFormat(Playout playout) {
        boolean used = playout.outputs().stream()
                .filter(each -> each.kind() == Output.Kind.BARE_SAMPLES || each.kind() == Output.Kind.SIGNAL_FILE)
                .anyMatch(each -> each.sampleFormat().equals(Optional.ofNullable(output.format)));
        if (output.format != null && !used) {
            throw new BadInputException("--format " + Wording.nameOf(output.format)
                    + " is for - and names of no known kind; these targets' suffixes set their formats");
        }
    }

    private void sayUnused() {
        output.sayDoubts(given());
        if (output.takesOnlyPictures()) {
            data.sayUnseen(given());
        }
        if (!picture.shuffles() && !tape.given()) {
            given().sayIgnored("there is no --shuffle or --tape", "--seed");
        }
        if (picture.cvin == null) {
            given().sayIgnored("there is no --cvin", "--cvin-rate", "--cvin-format");
        }
        if (chip.bus == null) {
            given().sayIgnored("there is no --bus", "--pins", "--capture-rate");
        }
        if (!needsChip()) {
            given().sayIgnored(
                            "no chip is in use",
                            "--font",
                            "--font-order",
                            "--line-rom",
                            "--dot-clock",
                            "--lvcha",
                            "--lvbk",
                            "--sync-tip");
        }
        if (!needsChip() || (!chip.hasCaption() && chip.control == null && !output.hasWindow())) {
            given().sayIgnored(
                            "there is no --text",
                            "--align",
                            "--valign",
                            "--blanking",
                            data.hasClock() ? "" : "--clock");
        }
    }

    /** A window gets a chip to type into, unless that would hide a recording's loss of sync behind its background. */
    private boolean needsChip() {
        return !picture.given() || chip.given() || (output.hasWindow() && picture.cvin == null);
    }
}

package io.dotclock.cli;

import io.dotclock.engine.Generator;
import io.dotclock.engine.TestPattern;
import io.dotclock.formats.internal.signal.SampleFormat;
import io.dotclock.outputs.internal.Destinations;
import io.dotclock.outputs.internal.Targets;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Channel;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Spec;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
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
            "  dotclock generate --text \"PLAY {play}\" --background blue --duration 2s -o play.wav",
            "  dotclock generate --pattern bars75 --standard ntsc --rate 13.5M --fields 4 -o bars.f32"
        })
final class GenerateCommand extends Subcommand {
    @Mixin
    private OutputOptions output = new OutputOptions();

    @Option(
            names = "--pattern",
            paramLabel = "NAME",
            description = "bars75, bars100 or black. Default: the chip's own background.")
    private @Nullable TestPattern pattern;

    @Option(
            names = "--standard",
            paramLabel = "NAME",
            description = "pal, ntsc, ntsc-j, pal-m, pal-n, pal-60 or ntsc-443. Default: the chip's own, else pal.")
    private @Nullable Standard standard;

    @Option(
            names = "--rate",
            paramLabel = "HZ",
            description = "Samples a second: 4fsc (default), 13.5M, 13.5e6 or 13500000.")
    private String rate = "4fsc";

    @Option(names = "--progressive", description = "262 or 312 whole lines to a field: 240p or 288p.")
    private boolean progressive;

    @Option(names = "--yc", description = "Separate luma and chroma: two channels, or NAME and NAME_chroma.")
    private boolean separateYc;

    @Option(names = "--csyn", paramLabel = "FILE", description = "Also write composite sync as a logic signal.")
    private @Nullable Path csyn;

    @Mixin
    private LengthOptions length = new LengthOptions();

    @Mixin
    private ChipOptions chip = new ChipOptions();

    @Override
    void run() throws IOException {
        Standard chosen = standard != null ? standard : chip.model != null ? chip.model.standard() : Standard.PAL;
        try (ChipRig rig = pattern == null || chip.given() ? new ChipRig(chip, chosen, main.messages) : null;
                Destinations destinations = new Destinations(chip.files())) {
            Generator generator = generator(chosen, rig);
            Targets targets = output.open(generator.info(), destinations);
            if (csyn != null) {
                targets.addSamples(csyn, List.of(Channel.CSYN));
            }
            if (!length.given() && targets.growingFile().isPresent()) {
                throw new BadInputException(targets.growingFile().get().name()
                        + " needs an end, or it would fill the disk; add --duration 10s or --fields 50");
            }
            explain(generator.info(), targets);
            OutputOptions.pump(generator, generator.length(), destinations, targets, main.messages, () -> {
                if (rig != null && generator.quietSince() != Generator.NOT_YET) {
                    rig.report(true, pattern != null);
                }
            });
            if (rig != null) {
                rig.report(generator.quietSince() != Generator.NOT_YET, pattern != null);
            }
        }
    }

    private Generator generator(Standard chosen, @Nullable ChipRig rig) {
        Generator.Builder builder = Generator.builder(chosen)
                .rateHz(Quantities.rateHz("--rate", rate, chosen))
                .progressive(progressive)
                .separateYc(separateYc)
                .csyn(csyn != null)
                .pinLevels(chip.levels == ChipOptions.Levels.PIN);
        length.applyTo(builder);
        if (pattern != null) {
            builder.pattern(pattern);
        }
        if (rig != null) {
            rig.connect(builder);
        }
        return builder.build();
    }

    private void explain(SignalInfo info, Targets targets) {
        Spec spec = Spec.of(info.standard());
        if (!spec.carriesColour(info.rateHz())) {
            main.messages.say(
                    "the signal is monochrome: " + Messages.rate(info.rateHz().toDouble()) + " is too low for "
                            + info.standard() + "'s colour subcarrier, which needs "
                            + Messages.rate(spec.minColourRateHz().toDouble()));
        }
        if (chip.levels == ChipOptions.Levels.PIN && !Set.of(SampleFormat.F32).containsAll(targets.formats())) {
            main.messages.say(
                    "only .f32 can hold the pin's volts; other formats get half their swing, with blanking where it always is");
        }
    }
}

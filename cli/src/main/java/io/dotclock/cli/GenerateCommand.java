package io.dotclock.cli;

import io.dotclock.chip.Chip;
import io.dotclock.engine.Generator;
import io.dotclock.engine.TestPattern;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.formats.internal.bus.ScriptFile;
import io.dotclock.formats.internal.signal.SampleFormat;
import io.dotclock.outputs.internal.Destinations;
import io.dotclock.outputs.internal.Pump;
import io.dotclock.outputs.internal.Targets;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Standard;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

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
final class GenerateCommand implements Callable<Integer> {
    @SuppressWarnings("NullAway.Init") // picocli sets it
    @ParentCommand
    private Main main;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "TARGET",
            required = true,
            arity = "1..*",
            description =
                    "A file (.wav, .s16, .u8, .f32, .sigmf-data) or - for standard output. Several get the same samples.")
    private List<Path> outputs = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "s16 (default), u8 or f32, for - and names of no known kind.")
    private @Nullable SampleFormat format;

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

    @Mixin
    private LengthOptions length = new LengthOptions();

    @Mixin
    private TextOptions text = new TextOptions();

    @Mixin
    private ChipOptions chipOptions = new ChipOptions();

    @Option(names = "--bus", paramLabel = "FILE")
    private @Nullable Path bus;

    @Override
    public Integer call() throws IOException {
        Standard chosen =
                standard != null ? standard : chipOptions.model != null ? chipOptions.model.standard() : Standard.PAL;
        Generator.Builder builder = Generator.builder(chosen)
                .rateHz(Quantities.rateHz("--rate", rate, chosen))
                .progressive(progressive);
        length.applyTo(builder);
        if (pattern != null) {
            builder.pattern(pattern);
        }
        if (pattern == null || text.given() || bus != null) {
            Chip chip = chipOptions.builder(chosen).build();
            builder.chip(chip).pinLevels(chipOptions.levels == ChipOptions.Levels.PIN);
            if (text.given() || bus == null) {
                builder.traffic(text.caption().firmware(chip, chosen));
            }
            if (bus != null) {
                try (TextFile file = TextFile.open(bus)) {
                    builder.traffic(ScriptFile.read(file, chip.wordBits()));
                }
            }
        }
        Generator generator = builder.build();
        try (Interruption interruption = new Interruption();
                Destinations destinations = new Destinations(List.of());
                Progress progress = new Progress(main.messages, generator.info(), generator.length())) {
            Targets targets =
                    new Targets(generator.info(), destinations, Objects.requireNonNullElse(format, SampleFormat.S16));
            outputs.forEach(targets::add);
            if (!length.given() && targets.growingFile().isPresent()) {
                throw new BadInputException(targets.growingFile().get().name()
                        + " needs an end, or it would fill the disk; add --duration 10s or --fields 50");
            }
            Pump.run(generator, destinations, targets.sinks(), samples -> {
                progress.show(samples);
                return !interruption.requested();
            });
        }
        return 0;
    }
}

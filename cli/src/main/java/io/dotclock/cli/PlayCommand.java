package io.dotclock.cli;

import io.dotclock.cli.options.DeviceOptions;
import io.dotclock.cli.options.ImpairOptions;
import io.dotclock.cli.options.Quantities;
import io.dotclock.cli.options.RfOptions;
import io.dotclock.formats.Recording;
import io.dotclock.playout.Playout;
import io.dotclock.playout.Source;
import io.dotclock.playout.Target;
import io.dotclock.signal.Standard;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** From a recording to any target. */
@Command(
        name = "play",
        description = "Play a recording in a window or through a device, or convert it.",
        customSynopsis = "dotclock play SIGNAL [OPTIONS] [-o TARGET...]",
        footerHeading = "%nExamples:%n",
        footer = {
            "  dotclock play play.wav --loop",
            "  dotclock play capture.u8 -o capture.tbc",
            "  dotclock play play.wav --out-rate 13.5M -o play.f32"
        })
final class PlayCommand extends RecordingCommand {
    @Option(
            names = "--rate",
            paramLabel = "HZ",
            description =
                    "The rate of a headerless recording (default: inferred). One with a header is resampled to it.")
    private @Nullable String rate;

    @Option(
            names = "--out-rate",
            paramLabel = "HZ",
            description = "Resample any recording to this rate, such as 13.5M or 4fsc.")
    private @Nullable String outRate;

    @Option(names = "--loop", description = "Start again at the end, until stopped.")
    private boolean loop;

    @Mixin
    private RfOptions rf = new RfOptions();

    @Mixin
    private ImpairOptions impair = new ImpairOptions();

    @Mixin
    private DeviceOptions devices = new DeviceOptions();

    @Override
    void run() throws IOException {
        requirePath();
        output.rf = rf.given();
        output.defaultToWindow();
        boolean needsVideo = output.takesOnlyPictures();
        try (Recording recording =
                open(describe(rate, outRate == null).requireVideo(needsVideo).loop(loop))) {
            Playout.Builder builder = playout(Source.signal(recording));
            Standard found = recording.info().standard();
            if (outRate != null) {
                builder.rateHz(Quantities.rateHz("--out-rate", outRate, found));
            } else if (rate != null && recording.statesItsRate()) {
                builder.rateHz(Quantities.rateHz("--rate", rate, found));
            }
            impair.applyTo(builder);
            output.sayDoubts(given());
            rf.applyTo(builder, given());
            devices.applyTo(builder, output.devices(), sound.goesToAdapter(), given());
            send(builder, recording, Target::file);
        }
    }
}

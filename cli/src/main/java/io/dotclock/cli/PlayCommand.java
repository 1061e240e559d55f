package io.dotclock.cli;

import io.dotclock.dsp.Ratio;
import io.dotclock.outputs.internal.Targets;
import io.dotclock.signal.Signal;
import io.dotclock.signal.Standard;
import java.io.IOException;
import java.util.Objects;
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
    private ImpairOptions impair = new ImpairOptions();

    @Mixin
    private DeviceOptions devices = new DeviceOptions();

    @Override
    void run() throws IOException {
        requirePath();
        if (output.paths.isEmpty()) {
            output.paths.add(OutputOptions.WINDOW);
        }
        boolean onlyPictures =
                output.paths.stream().allMatch(path -> Targets.isPicture(path) || path.equals(OutputOptions.WINDOW));

        boolean faulty = !impair.faults().isEmpty();
        Ratio givenHz = recordingRateHz(rate);
        try (Input input = open(onlyPictures && !output.hasWindow(), givenHz, outRate == null)) {
            if (loop) {
                input.file.loop();
            }
            Standard found = input.file.info().standard();
            Ratio rateHz = outRate != null
                    ? Quantities.rateHz("--out-rate", outRate, found)
                    : rate != null && input.file.statesItsRate() ? Quantities.rateHz("--rate", rate, found) : null;
            if (input.file.reception().isEmpty()) {
                main.messages.say(input.file.noVideo() + "; " + (output.hasWindow() ? "showing" : "converting")
                        + " it all the same");
            }
            output.sayDoubts(this);
            devices.sayUnused(this, output.paths);
            Ratio wantedHz =
                    Objects.requireNonNullElse(rateHz, input.file.info().rateHz());
            try (Device device = Device.open(output.paths, devices, wantedHz, main.messages)) {
                Signal signal = input.signal(
                        device == null ? wantedHz : device.rateHz(), separateYc || (onlyPictures && !faulty));
                if (!signal.info().rateHz().equals(input.file.info().rateHz())) {
                    main.messages.sayIfMonochrome(found, signal.info().rateHz());
                }
                send(
                        input,
                        impair.applyTo(signal, input),
                        devices.liveSink(device, signal.info(), main.messages),
                        Targets::add);
            }
        }
    }
}

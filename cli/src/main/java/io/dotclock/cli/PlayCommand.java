package io.dotclock.cli;

import io.dotclock.dsp.Ratio;
import io.dotclock.outputs.internal.Targets;
import io.dotclock.signal.Standard;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** From a recording to any target. */
@Command(
        name = "play",
        description = "Convert a recording to another format or rate.",
        customSynopsis = "dotclock play SIGNAL [OPTIONS] -o TARGET...",
        footerHeading = "%nExamples:%n",
        footer = {"  dotclock play capture.u8 -o capture.tbc", "  dotclock play play.wav --out-rate 13.5M -o play.f32"})
final class PlayCommand extends RecordingCommand {
    @Option(names = "--out-rate", paramLabel = "HZ", description = "Resample to this rate, such as 13.5M or 4fsc.")
    private @Nullable String outRate;

    @Override
    void run() throws IOException {
        output.requireTarget("out.wav");
        boolean onlyPictures = output.paths.stream().allMatch(Targets::isPicture);
        try (Input input = open(onlyPictures)) {
            Standard standard = input.file.info().standard();
            Ratio rateHz = outRate == null ? null : Quantities.rateHz("--out-rate", outRate, standard);
            if (input.file.reception().isEmpty()) {
                main.messages.say(input.file.noVideo() + "; converting it all the same");
            }
            if (rateHz != null) {
                main.messages.sayIfMonochrome(standard, rateHz);
            }
            send(input, input.signal(rateHz, separateYc || onlyPictures), Targets::add);
        }
    }
}

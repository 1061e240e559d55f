package io.dotclock.cli;

import io.dotclock.formats.internal.FileNames;
import io.dotclock.formats.internal.signal.SampleFormat;
import io.dotclock.outputs.internal.Targets;
import io.dotclock.signal.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;

/** From a recording to a picture or a video. */
@Command(
        name = "decode",
        description = "Decode a recording to a picture or a video.",
        customSynopsis = "dotclock decode SIGNAL [OPTIONS] -o PICTURE",
        footerHeading = "%nExamples:%n",
        footer = {
            "  dotclock decode play.wav -o play.png",
            "  dotclock decode tape.tbc -o tape.mp4",
            "  dotclock decode capture.u8 --frame 100 -o still.png"
        })
final class DecodeCommand extends RecordingCommand {
    @Override
    void run() throws IOException {
        output.requireTarget("picture.png");
        for (Path target : output.paths) {
            if (SampleFormat.ofName(target).isPresent()
                    || FileNames.suffix(target).matches("\\.(wav|tbc|sigmf.*)")) {
                throw new BadInputException(
                        target + " is a signal file; decode writes pictures, and 'dotclock play' converts signals");
            }
        }
        try (Input input = open(true)) {
            send(input, input.file, Targets::addPicture);
        }
    }
}

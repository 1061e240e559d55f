package io.dotclock.cli;

import io.dotclock.cli.options.DeviceNames;
import io.dotclock.formats.FileKind;
import io.dotclock.formats.Recording;
import io.dotclock.playout.Source;
import io.dotclock.playout.Target;
import io.dotclock.signal.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** From a recording to a picture or a video. */
@Command(
        name = "decode",
        description = "Decode a recording to a picture, a video, teletext or subtitles.",
        customSynopsis = "dotclock decode SIGNAL [OPTIONS] -o PICTURE",
        footerHeading = "%nExamples:%n",
        footer = {
            "  dotclock decode play.wav -o play.png",
            "  dotclock decode tape.tbc -o tape.mp4",
            "  dotclock decode recording.cs8 --rate 16M -o film.mkv",
            "  dotclock decode tape.tbc -o captions.srt",
            "  dotclock decode tape.tbc --page 100 -o page.png",
            "  dotclock decode capture.u8 --frame 100 -o still.png"
        })
final class DecodeCommand extends RecordingCommand {
    @Option(
            names = "--rate",
            paramLabel = "HZ",
            description = "The recording's sample rate. Default: its header's, or inferred from its lines.")
    private @Nullable String rate;

    @Option(
            names = "--page",
            paramLabel = "NUMBER",
            description =
                    "The teletext page for a .txt, a .png, an .srt or -. Without it, .t42 gets all teletext, .srt the subtitles, and .scc line 21.")
    private @Nullable String page;

    @Override
    void run() throws IOException {
        requirePath();
        output.requireTarget("picture.png");
        for (Path target : output.paths) {
            if (DeviceNames.isDevice(target) || FileKind.of(target) == FileKind.SIGNAL) {
                throw new BadInputException(
                        target + " takes a signal; decode writes pictures, and 'dotclock play' converts signals");
            }
        }
        if (output.paths.stream().noneMatch(DecodeCommand::isPageFile)) {
            given().refuse("for a .txt, a .png or an .srt; add one", "--page");
        }
        try (Recording recording = open(describe(rate, false))) {
            send(playout(Source.signal(recording)), recording, this::target);
        }
    }

    private Target target(Path path) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        if (page != null && isPageFile(path)) {
            return Target.teletextPage(path, page);
        }
        return name.matches("(?s).*\\.(t42|srt|scc|txt)") ? Target.data(path) : Target.decoded(path);
    }

    private static boolean isPageFile(Path path) {
        return path.toString().matches("(?is)-|.*\\.(txt|png|srt)");
    }
}

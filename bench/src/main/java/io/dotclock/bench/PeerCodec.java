package io.dotclock.bench;

import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Aperture;
import io.dotclock.signal.internal.StandardParameters;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * How ld-chroma-encoder and ld-chroma-decoder lay out a standard's pictures, which are 16-bit RGB at 4fsc.
 *
 * @param leftSamples from 0H to the first pixel
 * @param topRow the row of the encoder's picture that is the first of ours
 * @param droppedRows at the top of the encoder's picture, by the decoder
 */
record PeerCodec(
        Standard standard,
        String system,
        String decoder,
        int width,
        int height,
        double leftSamples,
        int topRow,
        int droppedRows) {
    static final PeerCodec PAL = new PeerCodec(Standard.PAL, "pal", "transform3d", 928, 576, 182 - 0.1, 0, 0);
    /** Without set-up, since the encoder would raise its blanking with the black. */
    static final PeerCodec NTSC =
            new PeerCodec(Standard.NTSC_J, "ntsc", "ntsc3d", 758, 486, 147 - (16 + 33 / 90.0), 5, 1);

    int ourWidth() {
        return aperture().rows() * 4 / 3;
    }

    static boolean isInstalled() {
        return Stream.of("ld-chroma-encoder", "ld-chroma-decoder")
                .allMatch(program -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program))));
    }

    List<String> encode(Path rgb, Path tbc) {
        List<String> command = List.of("ld-chroma-encoder", "-q", "-f", system, rgb.toString(), tbc.toString());
        return standard == Standard.PAL ? command : Commands.with(command, "--no-setup");
    }

    List<String> decode(Path tbc, String format, Path into) {
        return List.of(
                "ld-chroma-decoder",
                "-q",
                "-t",
                "1",
                "-f",
                decoder,
                "-p",
                format,
                "--pad",
                standard == Standard.PAL ? "8" : "1",
                tbc.toString(),
                into.toString());
    }

    /** For ffmpeg: makes a frame of two pictures, the earlier in the field that is sent first. */
    String interlacing() {
        return topRow % 2 == 0 ? "tinterlace=interleave_top" : "tinterlace=interleave_bottom";
    }

    Resampling toOurPixels() {
        double samplesPerUs = standard.fourFscHz().toDouble() / 1e6;
        double step = aperture().widthUs() / ourWidth() * samplesPerUs;
        return new Resampling(ourWidth(), aperture().leftUs() * samplesPerUs + step / 2 - leftSamples, step);
    }

    private Aperture aperture() {
        return Aperture.of(StandardParameters.of(standard));
    }
}

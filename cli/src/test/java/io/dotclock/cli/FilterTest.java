package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.dotclock.dsp.Ratio;
import io.dotclock.engine.Generator;
import io.dotclock.engine.TestPattern;
import io.dotclock.formats.Recording;
import io.dotclock.receiver.Decoder;
import io.dotclock.receiver.Picture;
import io.dotclock.receiver.Separation;
import io.dotclock.signal.Standard;
import io.dotclock.testing.Scope;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where {@code --filter 3d} acts, and what is said where it cannot. */
class FilterTest extends CommandTest {
    /** A still skips the frames before it, and must not differ for that. */
    @ParameterizedTest
    @ValueSource(strings = {"pal", "ntsc"})
    void autoTakesItFromAFileToAFile(String standard) throws IOException {
        succeed("generate --standard " + standard + " --pattern card --text {timecode} --fields 16 -o @a.wav");
        succeed("decode @a.wav --frame 5 -o @auto.png");
        BufferedImage still = picture("auto.png");
        try (Recording recording = Recording.builder(folder.resolve("a.wav")).open()) {
            Decoder decoder =
                    Decoder.builder(recording).separation(Separation.THREE_D).build();
            Picture sixth = Stream.generate(decoder::next)
                    .skip(5)
                    .findFirst()
                    .orElseThrow()
                    .orElseThrow();
            int[] rgb = still.getRGB(0, 0, sixth.width(), sixth.height(), null, 0, sixth.width());
            assertThat(Arrays.mismatch(
                            Arrays.stream(rgb).map(argb -> argb & 0xFFFFFF).toArray(), sixth.rgb()))
                    .isNegative();
        }
    }

    @Test
    void autoLeavesItOutOfRealTimeAndOfAGenerator() throws IOException {
        succeed("generate --pattern card --fields 4 -o @a.wav -o @made.y4m");
        succeed("play @a.wav --realtime -o @live.y4m");
        succeed("decode @a.wav --filter notch -o @notch.y4m");
        assertSameBytes("live.y4m", "notch.y4m");
        succeed("generate --pattern card --fields 4 --filter notch -o @made-notch.y4m");
        assertSameBytes("made.y4m", "made-notch.y4m");
        assertThat(succeed("decode @a.wav --filter 3d -o @3d.y4m")).doesNotContain("3D");
        assertThat(bytes("3d.y4m").limit()).isEqualTo(bytes("notch.y4m").limit());
        assertThat(bytes("3d.y4m")).isNotEqualTo(bytes("notch.y4m"));
    }

    @ParameterizedTest
    @CsvSource({
        "--progressive, notch, the signal is progressive",
        "--yc, notch, luma and chroma are already apart",
        "--standard secam, notch, it does not suit SECAM",
        "--standard pal-60, notch, it does not suit SECAM"
    })
    void whereItCannotActLinesAreDecodedAsEverAndOnlyThoseWhoAskedAreTold(String options, String filter, String reason)
            throws IOException {
        succeed("generate --pattern bars75 --fields 6 -o @a.wav " + options);
        assertFallsBack("decode @a.wav" + (options.equals("--yc") ? " --yc" : ""), filter, reason);
    }

    /** As on a home recorder, the lines wander by 0.1 µs under chroma that keeps crystal time. */
    @ParameterizedTest
    @CsvSource({"PAL, notch", "NTSC, comb"})
    void aTapeFallsBack(Standard standard, String filter) throws IOException {
        short[][] yc = Scope.readAll(Generator.builder(standard)
                .rateHz(Ratio.of(13_500_000))
                .pattern(TestPattern.BARS75)
                .separateYc(true)
                .fields(5)
                .build());
        ByteBuffer tape = ByteBuffer.allocate(Short.BYTES * yc[0].length).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < yc[0].length - 3; i++) {
            double place = i + 1.35 * (1 + Math.sin(i / 20_000.0));
            int at = (int) place;
            tape.putShort((short) (yc[0][at] + (place - at) * (yc[0][at + 1] - yc[0][at]) + yc[1][i]));
        }
        Files.write(folder.resolve("tape.s16"), tape.array());
        assertFallsBack("decode @tape.s16 --rate 13.5M", filter, "the subcarrier is not locked to the lines");
    }

    private void assertFallsBack(String decode, String filter, String reason) throws IOException {
        succeed(decode + " --filter " + filter + " -o @lines.y4m");
        assertThat(succeed(decode + " --filter 3d -o @3d.y4m"))
                .contains("3d.y4m: the 3D filter was not used: " + reason);
        assertThat(succeed(decode + " -o @auto.y4m")).doesNotContain("3D");
        assertSameBytes("3d.y4m", "lines.y4m");
        assertSameBytes("auto.y4m", "lines.y4m");
    }
}

package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.dotclock.testing.Tools;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateCommandTest extends CommandTest {
    /** At 13.5 MS/s, samples of PAL's line 101: in its sync, its back porch and its white bar. */
    private static final int[] PROBES = {86_400 + 30, 86_400 + 122, 86_400 + 185};

    @Test
    void everyFormatHasItsOwnScaleOfTheSameSamples() throws IOException {
        assertThat(
                        succeed(
                                "generate --pattern bars100 --rate 13.5M --fields 2 -o @a.s16 @a.u8 -o @a.F32 -o @a.sigmf-data -o @other"))
                .isEmpty();
        ByteBuffer s16 = bytes("a.s16");
        ByteBuffer u8 = bytes("a.u8");
        ByteBuffer f32 = bytes("a.F32");
        assertThat(List.of(s16.limit(), u8.limit(), f32.limit())).containsExactly(1_080_000, 540_000, 2_160_000);
        assertThat(Arrays.stream(PROBES).map(i -> s16.getShort(2 * i))).containsExactly(-9830, 0, 22_938);
        assertThat(Arrays.stream(PROBES).map(i -> u8.get(i) & 0xFF)).containsExactly(4, 64, 204);
        assertThat(Arrays.stream(PROBES).mapToDouble(i -> f32.getFloat(4 * i)).toArray())
                .containsExactly(new double[] {-0.3, 0, 0.7}, within(2e-5));
        assertSameBytes("a.s16", "a.sigmf-data");
        assertSameBytes("a.s16", "other");
        JsonObject meta = JsonParser.parseString(Files.readString(folder.resolve("a.sigmf-meta")))
                .getAsJsonObject();
        assertThat(meta.keySet()).containsExactly("global", "captures", "annotations");
        assertThat(meta.get("global").toString())
                .contains("\"core:datatype\":\"ri16_le\"", "\"core:sample_rate\":13500000");
    }

    @Test
    void soxAndFfmpegReadTheSamplesOutOfAWav() throws IOException {
        succeed("generate --text PLAY~▶ --standard ntsc --fields 2 -o @a.wav @a.s16");
        Tools.run(folder, "sox", "a.wav", "-t", "raw", "sox.raw");
        Tools.run(folder, "ffmpeg", "-i", "a.wav", "-f", "s16le", "ffmpeg.raw");
        assertSameBytes("a.s16", "sox.raw");
        assertSameBytes("a.s16", "ffmpeg.raw");
    }

    @Test
    void theSpellingsOfARateAgree() throws IOException {
        for (String rate : List.of("13500000", "13.5M", "13.5e6", "13500k", "13.5MHz", "27000000/2")) {
            succeed("generate --duration 5ms --rate " + rate + " -o @" + (rate.equals("13500000") ? "plain" : "other"));
            assertSameBytes("plain", rate.equals("13500000") ? "plain" : "other");
        }
        assertThat(bytes("plain").limit()).isEqualTo(2 * 67_500);
    }

    @Test
    void lumaAndChromaAreTwoChannelsOrAPairOfFiles() throws IOException {
        succeed(
                "generate --pattern bars100 --yc --rate 13.5M --fields 1 -o @a.s16 @a.u8 @a.sigmf-data --csyn @sync.f32");
        ByteBuffer both = bytes("a.sigmf-data");
        int yellow = 86_400 + 270;
        assertThat(bytes("a.s16").getShort(2 * yellow) / 32.768).isCloseTo(620.2, within(0.1));
        assertThat(both.getShort(4 * yellow)).isEqualTo(bytes("a.s16").getShort(2 * yellow));
        assertThat(both.getShort(4 * yellow + 2))
                .isEqualTo(bytes("a_chroma.s16").getShort(2 * yellow))
                .isNotZero();
        assertThat(bytes("a_chroma.u8").get(PROBES[0]) & 0xFF).isEqualTo(128);
        assertThat(List.of(
                        bytes("sync.f32").getFloat(4 * PROBES[0]),
                        bytes("sync.f32").getFloat(4 * PROBES[1])))
                .containsExactly(0f, 5f);
    }

    @Test
    void pinLevelsAreVoltsInFloatFiles() throws IOException {
        assertThat(succeed("generate --chip lc7471 --sync-tip 0.8 --levels pin --fields 1 -o @a.f32"))
                .isEmpty();
        assertThat(bytes("a.f32").getFloat(4 * 15)).isCloseTo(0.8f, within(0.001f));
        assertThat(succeed("generate --levels pin --fields 1 -o @a.s16")).contains("half their swing");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--rate 8M|monochrome: 8 MS/s is too low for PAL's colour subcarrier",
                "--text Ω|font has no 'Ω' (U+03A9)",
                "--chip lc7475 --standard ntsc|real LC7475 makes only PAL"
            })
    void whatDiffersFromWhatWasAskedIsSaid(String options, String message) {
        assertThat(succeed("generate --fields 1 -o @a.s16 " + options))
                .contains(message)
                .hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--fields 1 --rate fast|--rate 'fast' is not a frequency",
                "--fields 1 --rate 0|--rate 0: ",
                "--fields 1 --rate -1M|--rate '-1M'",
                "--fields 1 --rate NaN|--rate 'NaN'",
                "--fields 1 --rate 1e99|--rate 1e99 is far out of range",
                "--fields 1 --rate 13.5|--rate 13.5: ",
                "--fields 0|--fields 0 is out of range",
                "--fields x|'--fields'",
                "--duration 0s|--duration 0s",
                "--duration soon|--duration 'soon'",
                "--fields 1 --duration 1s|not both",
                "--progressive|needs an end",
                "--fields 1 --standard mac|'mac' is not one of pal, ntsc",
                "--fields 1 --patern bars75|did you mean --pattern",
                "--fields 1 --dot-clock 11M|takes 5M to 10M",
                "--fields 1 --format u8|--format u8",
                "--fields 1 --bus @missing.bus|missing.bus: no such file",
                "--fields 1 -o @no/folder.wav|no such file or folder",
                "--fields 1 -o @./old.wav|written twice",
                "--fields 1 --chip lc7471 --background green|no green background",
                "--fields 1 --sync-tip 1.2|has only 0.8 V",
                "--fields 1 --text {clock} --clock noon|--clock 'noon'"
            })
    void aBadOptionIsNamedAndLeavesEveryFileAsItWas(String options, String cause) throws IOException {
        Path old = Files.writeString(folder.resolve("old.wav"), "precious");
        assertRefused("generate -o @old.wav -o @new.s16 " + options, cause);
        assertThat(old).hasContent("precious");
        assertThat(folder.toFile().list()).containsExactly("old.wav");
    }

    @Test
    void aLongerOldFileIsReplacedWhole() throws IOException {
        Files.write(folder.resolve("a.s16"), new byte[1_000_000]);
        succeed("generate --rate 13.5M --duration 1ms -o @a.s16");
        assertThat(folder.resolve("a.s16")).hasSize(27_000);
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        Path script = Files.writeString(folder.resolve("a.bus"), "00BC 0001");
        assertRefused("generate --bus @a.bus --fields 1 -o @a.bus", "is also an input");
        assertThat(script).hasContent("00BC 0001");
    }

    @Test
    void aFullDiskIsAFailureWithItsCause() {
        assumeTrue(Files.exists(Path.of("/dev/full")), "this system has no /dev/full");
        Result result = run("generate -o /dev/full");
        assertThat(result.exitCode()).isOne();
        assertThat(result.err())
                .startsWith("dotclock: cannot write /dev/full: ")
                .hasLineCount(1);
    }
}

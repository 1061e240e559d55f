package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.formats.Recording;
import io.dotclock.testing.Scope;
import io.dotclock.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Wide-screen signalling, time code and LaserDisc's codes. */
class SignallingTest extends CommandTest {
    private String services(String file) {
        return run("analyze " + file).out().replaceAll("(?s).*?Data in the vertical interval\\R(.*?)\\R\\R.*|.+", "$1");
    }

    @Test
    void nothingIsInsertedUnlessAskedFor() {
        succeed("generate --pattern card --vits --fields 4 -o @a.wav");
        succeed("generate --pattern multiburst --standard ntsc --vits --fields 4 -o @b.wav");
        assertThat(services("@a.wav") + services("@b.wav")).isEmpty();
    }

    @Test
    void wssFollowsEachItemAndSixteenByNineFillsTheFrame() throws IOException {
        ffmpeg("-f lavfi -i color=white:s=160x90:r=25:d=0.4 wide.mp4");
        ffmpeg("-f lavfi -i color=white:s=160x120:r=25:d=0.4 narrow.mp4");
        succeed(
                "generate --input @narrow.mp4 --input @wide.mp4 --wss auto --rate 13.5M --fields 40 -o @a.u8 -o @a.png");
        assertThat(Zvbi.of(folder.resolve("a.u8"), 625)
                        .all("wss")
                        .map(found -> found[2])
                        .collect(Collectors.joining(" ")))
                .isEqualTo(("0008 ".repeat(10) + "0007 ".repeat(10)).strip());
        assertThat(picture("a.png").getWidth()).isEqualTo(1024);
        assertThat(picture("a.png").getRGB(512, 10) >> 8 & 0xFF).isGreaterThan(250);
        succeed("generate --input @wide.mp4 --wss 4:3 -o @b.png");
        assertThat(picture("b.png").getWidth()).isEqualTo(768);
        assertThat(picture("b.png").getRGB(384, 10) >> 8 & 0xFF).isLessThan(5);
    }

    @ParameterizedTest
    @CsvSource({"pal, mp4, 16:9", "ntsc, y4m, 16:9", "pal, y4m, 4:3"})
    void aDecodedVideoHasTheSignalledShape(String standard, String kind, String shape) throws IOException {
        succeed("generate --pattern card --fields 12 -o @a.wav --wss " + shape + " --standard " + standard);
        succeed("decode @a.wav -o @a." + kind);
        assertThat(Tools.run(
                        folder,
                        "ffprobe",
                        "-v",
                        "error",
                        "-show_entries",
                        "stream=display_aspect_ratio",
                        "-of",
                        "csv=p=0",
                        "a." + kind))
                .startsWith(shape);
    }

    @ParameterizedTest
    @CsvSource({"4:3, 10 00 000000000000 011000", "16:9, 10 10 000000000000 000110"})
    void iec61880HasItsBitsAndItsCrc(String shape, String bits) throws IOException {
        succeed("generate --standard ntsc --fields 2 -o @a.wav --wss " + shape);
        try (Recording signal = Recording.builder(folder.resolve("a.wav")).open()) {
            Scope scope = Scope.of(signal);
            for (int line : new int[] {20, 283}) {
                double startUs = (line - 1) * 63.55556 + 11.2;
                assertThat(scope.crossing(250, startUs - 1, startUs + 1)).isCloseTo(startUs, within(0.02));
                assertThat(IntStream.range(0, 22)
                                .mapToObj(bit -> String.valueOf(
                                                Math.round(scope.at(startUs + 2.235 * (bit + 0.5)) / 5) / 100.0)
                                        .substring(0, 3)
                                        .replace(".0", ""))
                                .collect(Collectors.joining()))
                        .isEqualTo(bits.replace(" ", ""));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "pal, 864x625, 720:18:132:5, 23:59:59:23, 23:59:59:23 23:59:59:24 00:00:00:00",
        "ntsc, 858x525, 720:16:122:8, 00:00:59;28, 00:00:59;28 00:00:59;29 00:01:00;02",
        "ntsc, 858x525, 720:16:122:271, 00:09:59;28, 00:09:59;28 00:09:59;29 00:10:00;00",
        "ntsc, 858x525, 720:16:122:8, 12:34:59:28, 12:34:59:28 12:34:59:29 12:35:00:00"
    })
    void ffmpegReadsTheTimeCode(String standard, String size, String crop, String start, String labels)
            throws IOException {
        succeed("generate --rate 13.5M --fields 6 -o @a.u8 --standard " + standard + " --timecode " + start);
        ffmpeg("-f rawvideo -pix_fmt gray -s " + size + " -i a.u8 -vf crop=" + crop
                + ",readvitc=thr_b=0.35:thr_w=0.55,metadata=print:file=tc.txt -f null -");
        assertThat(Files.readAllLines(folder.resolve("tc.txt")).stream()
                        .filter(line -> line.contains("tc_str"))
                        .map(line -> line.replaceFirst(".*=", "")))
                .containsExactly(labels.split(" ", -1));
    }

    @Test
    void theTextFieldShowsTheFramesOwnTimeCode() throws IOException {
        succeed("generate --text {timecode} --timecode 09:59:59:20 --fields 14 -o @a.png");
        succeed("generate --text 10:00:00:01 --timecode 09:59:59:20 --fields 14 -o @b.png");
        assertSameBytes("a.png", "b.png");
    }

    @Test
    void aTimeCodeThatCannotBeIsRefused() {
        String generate = "generate --fields 2 -o @a.s16 --timecode ";
        assertRefused(generate + "10:00:00:25", "25");
        assertRefused(generate + "10:00:00;00", "drop");
        assertRefused(generate + "10:01:00;00 --standard ntsc", "drop");
        assertRefused(generate + "noon", "noon");
        assertRefused(generate + "10:00:00:00 --rate 4M", "cannot carry time code");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pal --rate 6M",
                "ntsc --rate 5M",
                "pal-m",
                "pal-n",
                "pal-60",
                "ntsc --progressive",
                "pal --impair vhs"
            })
    void bothAreReadBackFromAnySignal(String signal) {
        succeed("generate --pattern bars75 --wss 16:9 --timecode 12:34:56:07 --fields 8 -o @a.wav --standard "
                + signal);
        assertThat(services("@a.wav"))
                .contains("timecode 12:34:56:07", "last timecode 12:34:56:10", "16:9, anamorphic")
                .hasLineCount(2);
    }

    @Test
    void theyReplaceARecordingsOwnAndLeaveItsOthers() {
        succeed("generate --pattern bars75 --wss 16:9 --timecode 01:00:00:00 --fields 8 -o @a.wav");
        succeed("generate --cvin @a.wav --timecode 02:00:00:00 -o @b.wav --teletext " + TeletextTest.EXAMPLES);
        assertThat(services("@b.wav"))
                .contains("timecode 02:00:00:00", "16:9", "teletext")
                .doesNotContain("01:00:00");
    }

    /** The values are those that ld-decode's tools found. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ntsc_svideo|timecode 01:07:54:05",
                "pal_composite|aspect 4:3",
                "pal_composite_ld|204",
                "ntsc_composite_ld|0:00:01"
            })
    void realCapturesTellTheirs(String name, String found) {
        assertThat(services(ForeignSignalsTest.capture(name).toString().replace(' ', '~')))
                .contains(found);
    }
}

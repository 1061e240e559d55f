package io.dotclock.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.formats.Recording;
import io.dotclock.testing.Scope;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Subtitles as libzvbi and ffmpeg read them from the signal. */
class SubtitlesTest extends CommandTest {
    private static final String SRT = """
            1
            00:00:01,000 --> 00:00:01,600
            Voilà, <i>señor</i> &amp; co

            2
            00:00:03,000 --> 00:00:03,500
            {\\an8}A line that is much too long for one row of a set
            """;
    private static final String FIRST = "Voilà, señor & co";
    private static final String SECOND = "A line that is much too\nlong for one row of a set";
    private static final String SCC =
            "Scenarist_SCC V1.0\n\n00:00:00;10\t9420 9420 94ae 94ae 9470 9470 c8e5 ecec ef80\n\n00:00:01;00\t942f 942f\n\n00:00:01;15\t942c 942c\n";

    private List<Zvbi.Screen> send(String standard, String options) throws IOException {
        succeed("generate --rate 13.5M -o @a.u8 --standard " + standard + " " + options);
        return Zvbi.of(folder.resolve("a.u8"), standard.equals("pal") ? 625 : 525)
                .subtitles();
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private static void assertShown(List<Zvbi.Screen> screens, String standard, List<String> texts, double... seconds) {
        assertThat(screens).extracting(Zvbi.Screen::text).isEqualTo(texts);
        for (int i = 0; i < seconds.length; i++) {
            assertThat((double) screens.get(i).frame())
                    .as(texts.get(i))
                    .isCloseTo(seconds[i] * (standard.equals("pal") ? 25 : 29.97), within(1.1));
        }
    }

    private void video(String name, String more) throws IOException {
        ffmpeg("-f lavfi -i color=gray:s=64x48:r=25:d=2 " + more + " -t 2 " + name);
    }

    @ParameterizedTest
    @CsvSource({"pal, UTF-8", "ntsc, UTF-16", "pal, windows-1252", "ntsc, UTF-16LE"})
    void srtIsShownAndClearedOnTime(String standard, Charset coding) throws IOException {
        Files.writeString(folder.resolve("a.srt"), SRT.replace("\n", "\r\n"), coding);
        List<Zvbi.Screen> screens = send(standard, "--duration 4s --subtitles @a.srt");
        assertShown(screens, standard, List.of(FIRST, "", SECOND, ""), 1, 1.6, 3, 3.5);
        assertThat(String.join("", screens.get(2).rows().subList(0, 5))).contains("A line", "of a set");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pal", "ntsc"})
    void webVttAndSccAreShownToo(String standard) throws IOException {
        write(
                "a.vtt",
                "WEBVTT - a title\n\nNOTE not shown\n\nSTYLE\n::cue { color: red }\n\nname\n00:01.000 --> 00:01.500 align:start\n<v Ann>1 &lt; 2\n");
        assertShown(send(standard, "--duration 2s --subtitles @a.vtt"), standard, List.of("1 < 2", ""), 1, 1.5);
        write("a.scc", SCC);
        assertShown(send(standard, "--duration 2s --subtitles @a.scc"), standard, List.of("Hello", ""), 1, 1.5);
    }

    @Test
    void ffmpegReadsLine21AndOurScc() throws IOException {
        write("a.scc", SCC);
        succeed("generate --standard ntsc --pattern bars75 --rate 13.5M --fields 100 --subtitles @a.scc -o @a.u8");
        ffmpeg(
                "-f rawvideo -pix_fmt gray -s 858x525 -i a.u8 -vf crop=720:2:122:20,readeia608=scan_max=0,metadata=print:file=cc.txt -f null -");
        List<String> pairs = Files.readAllLines(folder.resolve("cc.txt")).stream()
                .filter(line -> line.contains("cc="))
                .map(line -> line.substring(line.length() - 4))
                .toList();
        assertThat(pairs).hasSize(50);
        assertThat(String.join(" ", pairs))
                .isEqualToIgnoringCase("8080 ".repeat(10) + "9420 9420 94ae 94ae 9470 9470 c8e5 ecec ef80 "
                        + "8080 ".repeat(11) + "942f 942f " + "8080 ".repeat(13) + "942c 942c 8080 8080 8080");
        succeed("decode @a.u8 -o @b.scc");
        assertThat(Files.readString(folder.resolve("b.scc")).strip()).isEqualTo(SCC.strip());
    }

    @Test
    void extendedLettersAndItalicsSurviveFfmpegsCaptionDecoder() throws IOException {
        write("a.srt", "1\n00:00:02,000 --> 00:00:02,500\nÇa? Über ♪ <i>ß</i>\n");
        succeed("generate --standard ntsc --duration 3s --subtitles @a.srt -o @a.s16");
        succeed("decode @a.s16 -o @b.scc");
        ffmpeg("-i b.scc b.srt");
        assertThat(Files.readString(folder.resolve("b.srt")))
                .contains("00:00:02,000 --> 00:00:02,49", "Ça? Über ♪<i> ß</i>");
    }

    @Test
    void theCaptionWaveformIsCta608s() throws IOException {
        write("a.scc", SCC);
        succeed("generate --standard ntsc --pattern white --fields 1 --subtitles @a.scc -o @a.wav");
        try (Recording signal =
                Recording.builder(folder.resolve("a.wav")).requireVideo(false).open()) {
            Scope scope = Scope.of(signal);
            double zeroUs = scope.crossing(-143, 19.9 * 63.5556, 20.1 * 63.5556);
            assertThat(scope.crossing(178.6, zeroUs + 9, zeroUs + 12) - zeroUs).isCloseTo(10.5, within(0.02));
            assertThat(scope.crossing(178.6, zeroUs + 25, zeroUs + 29) - zeroUs).isCloseTo(27.382, within(0.02));
            assertThat(scope.mean(zeroUs + 28, zeroUs + 29)).isCloseTo(357.1, within(2.0));
            assertThat(scope.mean(zeroUs + 30, zeroUs + 42)).isCloseTo(0, within(1.0));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"pal", "ntsc", "pal-m", "ntsc --progressive", "pal --progressive", "pal --yc"})
    void decodeGivesTheSubtitlesBack(String standard) throws IOException {
        write("a.srt", "1\n00:00:01,000 --> 00:00:01,500\nCafé\n<font color=\"#ffff00\">Über</font>\n\n");
        succeed("generate --duration 2s --subtitles @a.srt -o @a.wav --standard " + standard);
        succeed("decode @a.wav -o @b.srt");
        assertThat(Files.readString(folder.resolve("b.srt")))
                .matches(
                        "1\n00:00:0(0,9[6-9]|1,0[0-3]). --> 00:00:01,(4[6-9]|5[0-3]).\nCafé\n<font color=\"#ffff00\">Über</font>\n\n");
    }

    @Test
    void whatLine21CannotCarryInTimeComesLateAndIsCounted() throws IOException {
        write(
                "a.srt",
                IntStream.range(0, 3)
                        .mapToObj(i ->
                                "%d\n00:00:02,%d00 --> 00:00:02,%d00\nSubtitle %d is thirty signs long\nand it has a second row of them\n\n"
                                        .formatted(i + 1, 3 * i, 3 * i + 3, i))
                        .collect(Collectors.joining()));
        assertThat(succeed("generate --standard ntsc --rate 13.5M --duration 6s --subtitles @a.srt -o @a.u8"))
                .contains("2 of 3 subtitles came late");
        assertThat(Zvbi.of(folder.resolve("a.u8"), 525).subtitles().stream()
                        .map(Zvbi.Screen::text)
                        .filter(text -> !text.isEmpty())
                        .map(text -> text.substring(0, 10)))
                .containsExactly("Subtitle 0", "Subtitle 1", "Subtitle 2");
    }

    @Test
    void page888ComesOnTimeAmongOtherPagesAndHarmsNone() throws IOException {
        write("a.srt", SRT);
        write("800.txt", "row\n".repeat(23));
        assertShown(
                send("pal", "--duration 4s --subtitles @a.srt --teletext @800.txt --teletext " + TeletextTest.EXAMPLES),
                "pal",
                List.of(FIRST, "", SECOND, ""),
                1,
                1.6,
                3,
                3.5);
        assertThat(Zvbi.of(folder.resolve("a.u8"), 625).page("800"))
                .hasSizeGreaterThan(10)
                .allMatch(page -> page.text().endsWith("\nrow".repeat(23)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pal", "ntsc"})
    void eachItemBringsItsOwn(String standard) throws IOException {
        for (String word : List.of("Hello", "Hallo", "Beside")) {
            write(word + ".srt", "1\n00:00:01,000 --> 00:00:01,600\n" + word + "\n");
        }
        video(
                "1.mkv",
                "-i Hello.srt -i Hallo.srt -map 0 -map 1 -map 2 -metadata:s:s:0 language=eng -metadata:s:s:1 language=ger");
        video("2.mp4", "");
        Files.move(folder.resolve("Beside.srt"), folder.resolve("2.en.srt"));
        assertShown(
                send(standard, "--input @1.mkv --input @2.mp4 --subtitles input"),
                standard,
                List.of("Hello", "", "Beside", ""),
                1,
                1.6,
                3,
                3.6);
        assertShown(send(standard, "--input @1.mkv --subtitles input:de"), standard, List.of("Hallo", ""), 1, 1.6);
        assertThat(succeed("generate --input @2.mp4 --subtitles input:fr --fields 2 -o @b.u8"))
                .contains("2.mp4 has no subtitles");
    }

    @Test
    void captionsWithinMpeg2PassThrough() throws IOException {
        ffmpeg("-f lavfi -i color=gray:s=64x48:r=30000/1001:d=2 -g 1 plain.m2v");
        List<String> pairs = List.of(("8080 ".repeat(10) + "9420 9420 9470 9470 c8e9 " + "8080 ".repeat(15)
                        + "942f 942f " + "8080 ".repeat(13) + "942c 942c " + "8080 ".repeat(13))
                .split(" ", -1));
        Iterator<String> next = pairs.iterator();
        // A/53's user data goes before each picture's first slice.
        Files.writeString(
                folder.resolve("cc.m2v"),
                Pattern.compile("\0\0\1\1")
                        .matcher(Files.readString(folder.resolve("plain.m2v"), ISO_8859_1))
                        .replaceAll(slice -> Matcher.quoteReplacement(new String(
                                HexFormat.of().parseHex("000001b2474139340341fffc" + next.next() + "ff00000101"),
                                ISO_8859_1))),
                ISO_8859_1);
        ffmpeg("-fflags +genpts -i cc.m2v -c copy it's,[1].ts");
        assertShown(send("ntsc", "--input @it's,[1].ts --subtitles input"), "ntsc", List.of("Hi", ""), 1, 1.5);
    }

    private double darkShare(String name, double top) {
        BufferedImage picture = picture(name);
        int rows = picture.getHeight() / 3;
        return Arrays.stream(picture.getRGB(
                                40,
                                (int) (top * picture.getHeight()),
                                picture.getWidth() - 80,
                                rows,
                                null,
                                0,
                                picture.getWidth() - 80))
                        .filter(rgb -> (rgb >> 8 & 0xFF) < 30)
                        .count()
                / (double) (rows * picture.getWidth());
    }

    @Test
    void openSubtitlesAreDrawnOnlyInTheirTimeAndPlace() throws IOException {
        write("a.srt", SRT);
        for (String time : List.of("0.9", "1.2", "3.2")) {
            succeed("generate --pattern white --subtitles @a.srt --open-subtitles --duration " + time
                    + "s -o @a.s16 -o @" + time + ".png");
        }
        assertThat(darkShare("0.9.png", 0.65)).isZero();
        assertThat(darkShare("1.2.png", 0.65)).isGreaterThan(0.04);
        assertThat(darkShare("3.2.png", 0.65)).isZero();
        assertThat(darkShare("3.2.png", 0.02)).isGreaterThan(0.1);
        assertThat(run("decode @a.s16 -o @b.srt").exitCode()).isEqualTo(2);
    }

    @Test
    void aDiscsPictureSubtitlesCanOnlyBeDrawn() throws IOException {
        // Blu-ray's segments: the composition, its window, a palette with black, a bar of 32 by 8, and the end.
        String at = "50470000000000000000";
        Files.write(
                folder.resolve("a.sup"),
                HexFormat.of()
                        .parseHex(at + "160013" + "00400030100000800000" + "01" + "0000000000100024"
                                + at + "17000a" + "01000010002400200008"
                                + at + "140007" + "0000" + "01108080ff"
                                + at + "150033" + "000000c000002c00200008" + "00a0010000".repeat(8)
                                + at + "800000"));
        video("a.mkv", "-i a.sup -c:s copy");
        assertThat(succeed("generate --input @a.mkv --subtitles input --duration 1s -o @a.png"))
                .contains("only pictures for subtitles", "--open-subtitles");
        assertThat(darkShare("a.png", 0.65)).isZero();
        succeed("generate --input @a.mkv --open-subtitles --duration 1s -o @a.png");
        assertThat(darkShare("a.png", 0.65)).isCloseTo(0.23, within(0.06));
    }

    @Test
    void faultsAreNamed() throws IOException {
        write("a.srt", SRT + "\n3\n00:00:09,000 --> 00:00:08,000\nBackwards\n\n4\n00:00:10,000 --> 00:00:11,000\n中\n");
        assertThat(succeed("generate --fields 2 -o @a.s16 --subtitles @a.srt"))
                .contains("a.srt, line 10", "left out", "has no 中");
        write("b.srt", "Just a text\n");
        assertRefused("generate --fields 2 -o @a.s16 --subtitles @b.srt", "holds no subtitles");
        write("c.scc", SCC + "00:00:03;00\t94zz\n");
        assertRefused("generate --fields 2 -o @a.s16 --subtitles @c.scc", "line 8: '94zz'");
        assertRefused("generate --fields 2 -o @a.s16 --subtitles input", "only a video");
        write("d.scc", SCC);
        assertRefused(
                "generate --fields 2 -o @a.s16 --subtitles @d.scc --standard ntsc --rate 2M", "cannot carry captions");
    }
}

package io.dotclock.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each item here is one grey, so that the order and the lengths can be read from the signal. */
class PlaylistTest extends CommandTest {
    private String messages;

    /** Five frames of Y4M. */
    private void clip(String name, int brightness) throws IOException {
        String frame =
                "FRAME\n" + String.valueOf((char) Math.round(2.55 * brightness)).repeat(12);
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(
                folder.resolve(name), "YUV4MPEG2 W4 H3 F25:1 Cmono XCOLORRANGE=FULL\n" + frame.repeat(5), ISO_8859_1);
    }

    private String play(String options) throws IOException {
        messages = succeed("generate " + options + Seen.QUICK + "-o @out.s16");
        return Seen.of(folder.resolve("out.s16")).runs();
    }

    @Test
    void aFolderPlaysInTheOrderInWhichPeopleCount() throws IOException {
        clip("tapes/Part 10.y4m", 30);
        clip("tapes/part 2.y4m", 20);
        clip("tapes/Écoute.y4m", 10);
        clip("tapes/series/1.y4m", 40);
        clip("tapes/._part 2.y4m", 90);
        Files.writeString(folder.resolve("tapes/part 2.srt"), "1");
        assertThat(play("--input @tapes")).isEqualTo("10x10 20x10 30x10 40x10");
        assertThat(messages).contains("4 to play, and 1 passed over");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,''", "UTF-8,\uFEFF", "windows-1252,''", "UTF-16LE,\uFEFF"})
    void aListPlaysAsPlayersSaveIt(String charset, String mark) throws IOException {
        clip("films/café.y4m", 10);
        clip("films/a b.y4m", 20);
        clip("lists/100%.y4m", 30);
        draw("lists/card.png", 4, 3, (x, y) -> 0xFF666666);
        String list = String.join(
                "\r\n",
                mark + "#EXTM3U",
                "#EXTINF:123,Café – one",
                "..\\films\\café.y4m",
                "",
                "../films/a%20b.y4m ",
                "# a remark",
                "100%.y4m",
                "#EXTINF:0.3 tvg-name=\"a,b\",Card",
                "card.png",
                folder.resolve("films/a b.y4m").toUri().toString());
        Files.writeString(folder.resolve("lists/a.m3u"), list, Charset.forName(charset));
        assertThat(play("--input @lists/a.m3u")).isEqualTo("10x10 20x10 30x10 40x15 20x10");
    }

    @Test
    void aStillShowsForFiveSecondsOrAsLongAsIsAsked() throws IOException {
        clip("a.y4m", 10);
        draw("b.png", 4, 3, (x, y) -> 0xFF666666);
        assertThat(play("--input @b.png --input @a.y4m")).isEqualTo("40x250 10x10");
        assertThat(play("--input @b.png --input @a.y4m --still-duration 0.1s --loop --fields 25"))
                .isEqualTo("40x5 10x10 40x5 10x5");
    }

    @Test
    void aShuffledLoopPlaysEachItemOnceAPassAndNoneTwiceRunning() throws IOException {
        for (int i = 1; i <= 4; i++) {
            clip("tapes/" + i + ".y4m", 10 * i);
        }
        String shuffled = play("--input @tapes --shuffle --loop --fields 240");
        List<String> runs = List.of(shuffled.split(" ", -1));
        List<List<String>> passes = IntStream.range(0, 6)
                .mapToObj(pass -> runs.subList(4 * pass, 4 * pass + 4))
                .toList();
        assertThat(passes)
                .allSatisfy(pass -> assertThat(pass).containsExactlyInAnyOrder("10x10", "20x10", "30x10", "40x10"));
        assertThat(Set.copyOf(passes)).hasSizeGreaterThan(2);
        assertThat(play("--input @tapes --shuffle --loop --fields 240")).isEqualTo(shuffled);
        assertThat(play("--input @tapes --shuffle --seed 2 --loop --fields 240"))
                .isNotEqualTo(shuffled);
    }

    @Test
    void whatCannotBePlayedIsNamedOnceAndSkipped() throws IOException {
        clip("a.y4m", 10);
        clip("b.y4m", 20);
        Files.writeString(folder.resolve("broken.mp4"), "not a video");
        Files.writeString(folder.resolve("a.m3u"), "missing.mkv\na.y4m\nbroken.mp4\na.m3u\nb.y4m\n");
        assertThat(play("--input @a.m3u --loop --fields 40")).isEqualTo("10x10 20x10 10x10 20x10");
        assertThat(messages)
                .containsOnlyOnce("missing.mkv")
                .containsOnlyOnce("broken.mp4 is not")
                .containsOnlyOnce("leads back to itself");
    }

    @Test
    void aListWithNothingToPlayIsAnErrorAndWritesNothing() throws IOException {
        Files.writeString(folder.resolve("a.m3u"), "missing.mkv\n");
        Files.writeString(folder.resolve("empty.m3u"), "#EXTM3U\n");
        Files.createDirectory(folder.resolve("none"));
        Result result = run("generate --input @a.m3u --loop --fields 2 -o @out.s16");
        assertThat(result.err()).contains("missing.mkv", "nothing in the playlist can be played");
        assertThat(result.exitCode()).isEqualTo(2);
        assertRefused("generate --input @empty.m3u -o @out.s16", "nothing in it");
        assertRefused("generate --input @none -o @out.s16", "no picture or video");
        assertThat(folder.resolve("out.s16")).doesNotExist();
    }

    @Test
    void aListThatNamesALongOneOverAndOverIsRefused() throws IOException {
        Files.write(folder.resolve("long.m3u"), new byte[10_000_000]);
        Files.writeString(folder.resolve("a.m3u"), "long.m3u\n".repeat(100_000));
        assertRefused("generate --input @a.m3u --fields 2 -o @out.s16", "come to more than 100 MB");
    }

    @Test
    void noItemOfAListIsOverwritten() throws IOException {
        clip("tapes/a.y4m", 10);
        clip("tapes/b.y4m", 20);
        assertThat(run("generate --input @tapes -o @tapes/b.y4m").err()).contains("b.y4m is also an input");
    }

    /** The first part is an odd number of frames, and so ends in the middle of the colour sequence. */
    @ParameterizedTest
    @ValueSource(strings = {"pal", "ntsc"})
    void aJoinLeavesNoTraceInTheSignal(String standard) throws IOException {
        String source = "-f lavfi -i testsrc=s=64x48:r=25:d=0.4,format=yuv420p ";
        ffmpeg(
                source
                        + "-c:v ffv1 whole.mkv -vf trim=end_frame=3 -c:v ffv1 a.mkv -vf trim=start_frame=3,setpts=PTS-STARTPTS -c:v ffv1 b.mkv");
        succeed("generate --standard " + standard + " --text {counter} --input @whole.mkv -o @whole.s16");
        succeed("generate --standard " + standard + " --text {counter} --input @a.mkv --input @b.mkv -o @joined.s16");
        assertSameBytes("joined.s16", "whole.s16");
    }

    @Test
    void aClipWithNoSoundGivesSilenceOfItsLength() throws IOException {
        ffmpeg(Clapper.grey(20, 0.4) + Clapper.tone(500, 0.5, 0.4) + "-c:a flac a.mkv");
        clip("b.y4m", 40);
        assertThat(play("--input @a.mkv --input @b.y4m --input @a.mkv --sound-out @out.wav"))
                .isEqualTo("20x20 40x10 20x20");
        Heard heard = Heard.of(folder.resolve("out.wav"));
        assertThat(heard.peak(0.4, 0.6)).isZero();
        assertThat(heard.beeps().get(1)).isCloseTo(0.6, within(0.0002));
    }

    @ParameterizedTest
    @CsvSource({"7,Listed {play}", "17,Tagged", "27,c 1.5"})
    void theTitleIsTheListsOrTheFilesOwnOrItsName(int fields, String title) throws IOException {
        clip("a.y4m", 0);
        ffmpeg(Clapper.grey(0, 0.2) + "-metadata title=Tagged b.mkv");
        clip("c 1.5.y4m", 0);
        Files.writeString(folder.resolve("a.m3u"), "#EXTINF:-1,Listed {play}\na.y4m\nb.mkv\nc 1.5.y4m");
        succeed("generate --input @a.m3u --text {title} --fields " + fields + " -o @a.png");
        succeed("generate --input @a.m3u --text "
                + title.replace("{", "{{").replace("}", "}}").replace(' ', '~') + " --fields " + fields + " -o @b.png");
        assertSameBytes("a.png", "b.png");
    }
}

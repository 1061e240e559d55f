package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which sound is played, and how loud.  */
class SoundTest extends CommandTest {
    private String messages;

    private Heard play(String options) throws IOException {
        messages = succeed("generate " + options + Seen.QUICK + "-o @out.s16 --sound-out @out.wav");
        return Heard.of(folder.resolve("out.wav"));
    }

    /** What ffmpeg's meter makes of a part of the result. */
    private double lufs(double fromSeconds, double toSeconds) throws IOException {
        String readings = Tools.run(
                folder,
                "ffprobe",
                "-f",
                "lavfi",
                "-i",
                "amovie=out.wav,atrim=" + fromSeconds + ":" + toSeconds + ",ebur128=metadata=1",
                "-show_entries",
                "frame_tags=lavfi.r128.I",
                "-of",
                "csv=p=0");
        return Double.parseDouble(readings.lines()
                .filter(line -> line.startsWith("-"))
                .reduce((a, b) -> b)
                .orElseThrow()
                .replace(",", ""));
    }

    @Test
    void aSignalFileIsTheSameWithSoundAsWithout() throws IOException {
        ffmpeg(Clapper.inputs("30000/1001", 1) + "a.ts");
        play("--input @a.ts --text {counter}");
        succeed("generate --input @a.ts --text {counter}" + Seen.QUICK + "-o @alone.s16");
        assertSameBytes("out.s16", "alone.s16");
    }

    @Test
    void stereoAt48kHzComesThroughSampleForSample() throws IOException {
        ffmpeg(Clapper.grey(30, 1)
                + "-f lavfi -i aevalsrc=random(0)-0.5|0.3*sin(9000*t):s=48000:d=1 -c:a flac -sample_fmt s16 a.mkv");
        Heard heard = play("--input @a.mkv");
        Heard given = Heard.of(folder.resolve("a.mkv"));
        assertThat(heard.left()).isEqualTo(given.left());
        assertThat(heard.right()).isEqualTo(given.right());
    }

    /** BS.775: the centre and each surround go in at −3 dB, and the bass channel not at all. */
    @ParameterizedTest
    @CsvSource({"--input @a.mkv", "--sound @a.wav --duration 1s"})
    void surroundIsMixedDown(String source) throws IOException {
        String speakers = IntStream.of(300, 500, 700, 100, 1100, 1300)
                .mapToObj(hz -> "0.4*sin(2*PI*" + hz + "*t)")
                .collect(Collectors.joining("|"));
        ffmpeg(Clapper.grey(30, 1) + "-f lavfi -i aevalsrc=" + speakers
                + ":c=5.1:s=44100:d=1 -c:a flac a.mkv -c:a pcm_s24le a.wav");
        Heard heard = play(source);
        double front = heard.leftTone(300, 0.2, 0.8);
        assertThat(front).isCloseTo(0.4 / (1 + Math.sqrt(2)), within(0.002));
        assertThat(IntStream.of(500, 700, 100, 1100, 1300)
                        .mapToDouble(hz -> heard.leftTone(hz, 0.2, 0.8) / front)
                        .toArray())
                .containsExactly(new double[] {0, 0.707, 0, 0.707, 0}, within(0.01));
        assertThat(heard.rightTone(1300, 0.2, 0.8) / heard.rightTone(500, 0.2, 0.8))
                .isCloseTo(0.707, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "'',500",
        "--sound-track 1,300",
        "--sound-track eng,500",
        "--sound-track de,700",
        "--sound-track German,700"
    })
    void theMainTrackIsNeverTheDescription(String choice, int hz) throws IOException {
        ffmpeg(
                Clapper.grey(30, 0.4) + Clapper.tone(300, 0.5, 0.4) + Clapper.tone(500, 0.5, 0.4)
                        + Clapper.tone(700, 0.5, 0.4)
                        + "-map 0 -map 1 -map 2 -map 3 -metadata:s:a language=eng -metadata:s:a:2 language=ger -disposition:a:0 visual_impaired+default a.ts");
        Heard heard = play(("--input @a.ts " + choice).strip());
        assertThat(new double[] {heard.leftTone(hz, 0.1, 0.3), heard.rightTone(hz, 0.1, 0.3)})
                .containsExactly(new double[] {0.5, 0.5}, within(0.02));
    }

    @Test
    void aTrackThatIsNotThereIsRefusedWithThoseThatAre() throws IOException {
        ffmpeg(Clapper.grey(30, 0.2) + Clapper.tone(300, 0.5, 0.2) + "-metadata:s:a language=eng a.mkv");
        assertRefused("generate --input @a.mkv --sound-track fra -o @out.mkv", "no sound track 'fra', only 1 (eng)");
    }

    /** EBU R 68's tone is at −18 dBFS. */
    @ParameterizedTest
    @CsvSource({"0dB,0.1259", "-6dB,0.0631", "50%,0.0629", "mute,0"})
    void volumeChangesTheTone(String volume, double level) throws IOException {
        assertThat(play("--sound tone --fields 10 --volume " + volume).leftTone(1000, 0, 0.2))
                .isCloseTo(level, within(0.0002));
    }

    @Test
    void tooMuchVolumeIsLimitedAndNotClipped() throws IOException {
        Heard heard = play("--sound tone --fields 20 --volume +30dB");
        assertThat(heard.leftTone(1000, 0.1, 0.4)).isBetween(0.95, 1.02);
        assertThat(heard.leftTone(3000, 0.1, 0.4)).isLessThan(0.01);
    }

    @Test
    void loudnessLevelsClipsAsFfmpegsMeterReadsThem() throws IOException {
        ffmpeg(Clapper.grey(30, 2) + Clapper.tone(60, 0.8, 2) + "loud.mkv");
        ffmpeg(Clapper.grey(30, 2) + "-f lavfi -i anoisesrc=c=pink:a=0.03:d=2 quiet.mp4");
        play("--input @loud.mkv --input @quiet.mp4 --loudness -20");
        assertThat(new double[] {lufs(0, 2), lufs(2, 4)}).containsExactly(new double[] {-20, -20}, within(0.2));
    }

    @ParameterizedTest
    @CsvSource({
        "a.wav,-ar 22050 -c:a pcm_u8",
        "a.wav,-ar 96000 -c:a pcm_f32le",
        "a.wav,-c:a adpcm_ms",
        "a.mp3,-ar 32000",
        "a.flac,-ac 2 -af volume=3.01dB"
    })
    void aSoundFileTakesThePlaceOfTheInputsOwn(String name, String coding) throws IOException {
        ffmpeg(Clapper.tone(440, 0.5, 0.5) + coding + " " + name);
        ffmpeg(Clapper.grey(30, 1.2) + Clapper.tone(300, 0.5, 1.2) + "a.mkv");
        Heard heard = play("--input @a.mkv --sound @" + name);
        assertThat(heard.leftTone(440, 0.1, 0.4)).isCloseTo(0.5, within(0.03));
        assertThat(heard.peak(0.7, 1.2)).isZero();
        assertThat(messages).contains("the rest is silent");
    }

    @ParameterizedTest
    @ValueSource(strings = {"decode @tape.s16", "play @tape.s16", "generate --cvin @tape.s16 --text A"})
    void aRecordingTakesASoundFile(String command) throws IOException {
        succeed("generate --pattern bars75 --fields 12 -o @tape.s16");
        ffmpeg(Clapper.tone(440, 0.5, 0.5) + "a.wav");
        succeed(command + " --sound @a.wav -o @out.mkv");
        Heard heard = Heard.of(folder.resolve("out.mkv"));
        assertThat(heard.leftTone(440, 0, 0.2)).isCloseTo(0.5, within(0.001));
        assertThat(heard.seconds()).isCloseTo(0.24, within(0.001));
    }

    @Test
    void noneLeavesAVideoWithoutASoundTrack() throws IOException {
        ffmpeg(Clapper.grey(30, 0.2) + Clapper.tone(300, 0.5, 0.2) + "a.mkv");
        succeed("generate --input @a.mkv --sound none -o @out.mkv");
        assertThat(Tools.run(folder, "ffprobe", "-show_entries", "stream=codec_type", "-of", "csv=p=0", "out.mkv"))
                .contains("video")
                .doesNotContain("audio");
    }

    @Test
    void slipsAreNamed() throws IOException {
        Files.writeString(folder.resolve("notes.txt"), "no sound");
        assertThat(succeed("generate --sound tone --fields 1 -o @a.s16")).contains("the sound goes nowhere");
        assertRefused("generate --sound @missing.wav --fields 1 -o @a.mkv", "missing.wav");
        assertRefused("generate --sound @notes.txt --fields 1 -o @a.mkv", "notes.txt has no sound");
        assertRefused("generate --sound tone --volume 2 --fields 1 -o @a.mkv", "-6dB, 50% or mute");
        assertRefused("generate --sound tone --sound-out @a.mp3 --fields 1 -o @a.s16", "only WAV");
        assertRefused("generate --sound tone --sound-out fl2k --fields 1 -o @a.s16", "add -o fl2k");
        assertRefused("generate --sound tone --sound-out @b.wav --fields 1 -o @b.wav", "b.wav");
        ffmpeg(Clapper.tone(440, 0.5, 0.1) + "a.wav");
        assertRefused("generate --sound @a.wav --sound-out @a.wav --fields 1 -o @a.s16", "a.wav");
    }
}

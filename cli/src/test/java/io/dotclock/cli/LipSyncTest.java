package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.DOUBLE;

import io.dotclock.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A flash and a beep stay together. CI runs this with several versions of ffmpeg. */
class LipSyncTest extends CommandTest {
    private String play(String options) {
        return succeed("generate " + options + Seen.QUICK + "-o @out.s16 --sound-out @out.wav");
    }

    private void assertInStep(int count) throws IOException {
        Seen seen = Seen.of(folder.resolve("out.s16"));
        Heard heard = Heard.of(folder.resolve("out.wav"));
        Clapper.assertInStep(seen.flashes(), heard.beeps(), count);
        assertThat(heard.seconds()).isCloseTo(seen.fields().length * Seen.FIELD_SECONDS, within(0.001));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "24000/1001|a.mp4|",
                "25|a.ts|-c:v mpeg2video -bf 2 -c:a mp2",
                "25|a.ts|-c:v libx264 -c:a aac -output_ts_offset 90000",
                "25|a.mpg|-c:a ac3",
                "30000/1001|a.mkv|-c:a flac -output_ts_offset 7",
                "30000/1001|a.avi|-c:v mjpeg -c:a pcm_u8 -ar 11025",
                "50|a.mkv|-c:a opus -strict -2",
                "50|a.mkv|-vf select=not(mod(n\\,7))+between(mod(n\\,50)\\,25\\,29)+gt(n\\,145) -c:a flac"
            })
    void acrossRatesCodecsAndLateStarts(String rateHz, String name, String coding) throws IOException {
        ffmpeg(Clapper.inputs(rateHz, 3) + Objects.toString(coding, "") + " " + name);
        play("--input @" + name);
        assertInStep(3);
    }

    /** The late stream is cut, not shifted, so the flash and the beep keep their times. */
    @ParameterizedTest
    @CsvSource({"a.mkv,-vf trim=0.2", "a.mkv,-af atrim=0.2", "a.ts,-vf trim=0.2", "a.ts,-af atrim=0.2"})
    void whenOneStreamStartsAfterTheOther(String name, String cut) throws IOException {
        ffmpeg(Clapper.inputs("25", 2) + cut + " " + name);
        play("--input @" + name);
        assertInStep(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 500})
    void whenTheTimesJumpBackOrOn(int secondStartsAt) throws IOException {
        ffmpeg(Clapper.inputs("25", 2) + "-output_ts_offset 100 a.ts -output_ts_offset " + secondStartsAt + " b.ts");
        Files.write(folder.resolve("a.ts"), Files.readAllBytes(folder.resolve("b.ts")), StandardOpenOption.APPEND);
        play("--input @a.ts");
        assertInStep(4);
    }

    @Test
    void acrossAGapInTheSound() throws IOException {
        ffmpeg(Clapper.inputs("25", 3) + "-af aselect=not(between(t\\,0.9\\,1.3)) -c:a pcm_s16le a.mkv");
        play("--input @a.mkv");
        assertInStep(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.mp4", "a.ts"})
    void afterAStartInTheMiddle(String name) throws IOException {
        ffmpeg(Clapper.inputs("25", 3) + name);
        play("--input @" + name + " --start 1.13s");
        assertInStep(2);
    }

    @Test
    void throughJoinsAndLoopsOfClipsWhoseSoundIsLongerShorterOrMissing() throws IOException {
        ffmpeg(Clapper.inputs("24000/1001", 1) + "-af apad=pad_dur=0.3 a.mp4");
        ffmpeg(Clapper.inputs("30000/1001", 1.21) + "-af atrim=0:0.8 b.mkv");
        ffmpeg(Clapper.grey(30, 0.52) + "c.mp4");
        play("--input @a.mp4 --input @b.mkv --input @c.mp4 --loop --duration 8s");
        assertInStep(6);
    }

    @ParameterizedTest
    @CsvSource({"40ms,0.04", "-300ms,-0.3"})
    void aDelayMovesTheSoundByJustThatMuch(String delay, double seconds) throws IOException {
        ffmpeg(Clapper.inputs("25", 1) + "-c:a pcm_s16le a.mkv");
        play("--input @a.mkv --sound-delay " + delay);
        assertThat(Heard.of(folder.resolve("out.wav")).beeps())
                .singleElement(DOUBLE)
                .isCloseTo(0.48 + seconds, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"out.mkv,pal", "out.mp4,ntsc"})
    void inAVideoTarget(String name, String standard) throws IOException {
        ffmpeg(Clapper.inputs("25", 0.8) + "a.mp4");
        succeed("generate --input @a.mp4 --standard " + standard + " -o @" + name);
        String flash = Tools.run(
                        folder,
                        "ffprobe",
                        "-f",
                        "lavfi",
                        "-i",
                        "movie=" + name + ",scale=8:8:interl=1,separatefields,signalstats",
                        "-show_entries",
                        "frame=best_effort_timestamp_time:frame_tags=lavfi.signalstats.YAVG",
                        "-of",
                        "csv=p=0")
                .lines()
                .filter(line -> line.matches("[\\d.]+,2\\d\\d\\b.*"))
                .findFirst()
                .orElseThrow();
        Clapper.assertInStep(
                List.of(Double.valueOf(flash.replaceFirst(",.*", ""))),
                Heard.of(folder.resolve(name)).beeps(),
                1);
    }
}

package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.cli.LoopbackServer.Trouble;
import io.dotclock.testing.Tools;
import java.io.IOException;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs in real time. Each step waits for the signal to grow, and none for the clock. */
class LiveSourcesIT extends ShellTest {
    private static final String LIVE = """
            live() { ./dotclock generate --realtime --rate 1M -o out.s16 "$@"; }
            size() { wc -c 2>/dev/null <out.s16 || echo 0; }
            tenths() { local end=$(($(size) + $1 * 200000)); until [ "$(size)" -gt $end ]; do sleep 0.02; done; }
            """;

    private Seen seen() throws IOException {
        return Seen.of(folder.resolve("out.s16"));
    }

    @ParameterizedTest
    @CsvSource({"a.ts,''", "a.mkv,''", "a.mp4,''", "a.mp4,-movflags faststart", "a.avi,-c:a pcm_s16le"})
    void anyContainerPlaysFromAPipe(String name, String coding) throws IOException {
        ffmpeg(Clapper.inputs("25", 2) + coding + " " + name);
        bash("cat " + name + " | ./dotclock generate --input -" + Seen.QUICK + "-o out.s16 --sound-out out.wav");
        Clapper.assertInStep(
                seen().flashes(), Heard.of(folder.resolve("out.wav")).beeps(), 2);
    }

    @Test
    void y4mStreamsJoinOnOnePipe() throws IOException {
        ffmpeg(Clapper.grey(20, 0.2) + "a.y4m");
        ffmpeg(Clapper.grey(40, 0.4) + "-s 32x32 -r 10 -pix_fmt yuv444p -t 0.4 b.y4m");
        assertThat(bash("cat a.y4m b.y4m a.y4m | ./dotclock generate --input -" + Seen.QUICK + "-o out.s16"))
                .doesNotContain("damaged");
        assertThat(seen().runs()).isEqualTo("20x10 40x20 20x10");
    }

    @Test
    void aStalledSourceIsHeldThenReplacedAndResumesInStep() throws IOException {
        ffmpeg(Clapper.inputs("25", 4) + "-c:v ffv1 -c:a pcm_s16le -cluster_time_limit 40 a.mkv");
        assertThat(bash(LIVE + """
                { head -c $(($(wc -c <a.mkv) / 2)) a.mkv; tenths 80; tail -c +$(($(wc -c <a.mkv) / 2 + 1)) a.mkv; } |
                    live --input - --sound-out out.wav
                """))
                .contains("standard input has stalled", "standard input plays, after")
                .doesNotContain("load");
        // In the middle of the stand-by bars is magenta, whose luma is 31%.
        assertThat(seen().runs())
                .containsPattern("100x8 10x42 100x8 10x1[5-9]\\d [34]0x\\d+ 10x\\d+ 100x8 10x42 100x8 10x18$");
        Clapper.assertInStep(
                seen().flashes(), Heard.of(folder.resolve("out.wav")).beeps(), 4);
        assertSyncNeverSlips();
    }

    @ParameterizedTest
    @ValueSource(strings = {"play - --realtime -o out.s16", "generate --cvin - --text A --realtime -o out.s16"})
    void aStalledRecordingDoesNotStopTheSignalEither(String command) throws IOException {
        succeed("generate --pattern white --rate 12M --duration 1.5s -o @a.wav");
        assertThat(bash(LIVE + "{ head -c 30000000 a.wav; tenths 200; tail -c +30000001 a.wav; } | ./dotclock "
                        + command))
                .contains("standard input has stalled", "standard input plays, after");
        // The sync tips of some frame in the stall.
        ShortBuffer samples = bytes("out.s16").asShortBuffer();
        assertThat(IntStream.range(24_000_000, 24_480_000)
                                .filter(i -> samples.get(i) < -8000)
                                .count()
                        / 480_000.0)
                .isBetween(0.06, 0.09);
        assertThat(Files.size(folder.resolve("out.s16"))).isGreaterThan(60_000_000);
    }

    @Test
    void aDeadServerIsTriedForAsLongAsALiveRunLasts() throws IOException {
        Trouble[] busy = Collections.nCopies(4, Trouble.IS_BUSY).toArray(Trouble[]::new);
        ffmpeg(Clapper.grey(60, 0.4) + "a.mkv");
        try (LoopbackServer server = new LoopbackServer(folder, busy)) {
            assertThat(bash(LIVE + "live --input " + server.url("a.mkv")))
                    .contains("waiting for http", "trying again in 4.0 s");
        }
        assertThat(seen().runs()).matches("[34]0x\\d+ 60x20");
        assertSyncNeverSlips();
    }

    @Test
    void liveControlWorksThePlaylistAndTheVolume() throws IOException {
        for (int grey : new int[] {20, 40, 60}) {
            ffmpeg(Clapper.grey(grey, 20) + Clapper.tone(500, 0.5, 20) + "-c:v ffv1 -c:a pcm_s16le " + grey + ".mkv");
        }
        ffmpeg(Clapper.grey(80, 0.4) + "last.y4m");
        String answers = bash(LIVE + """
                say() { echo "$1"; said=$((said + 1)); until [ "$(wc -l <answers)" -ge $said ]; do sleep 0.02; done; }
                on_air() { until [ "$(tail -c 20000 out.s16 | od -An -td2 -v | grep -c -E " ($1)[0-9]{2} ")" -gt 100 ]; do tenths 0; done; tenths 4; }
                : >answers
                { tenths 4; say next; on_air '9[012]'; say 'volume -12dB'; tenths 6; say previous; on_air '4[456]'
                  say pause; tenths 6; say 'load missing.mkv'; say 'next now'; say resume; tenths 4; say 'load last.y4m'; } |
                    live --input 20.mkv --input 40.mkv --input 60.mkv --control - --sound-out out.wav >answers 2>log
                cat answers
                """);
        assertThat(answers.lines().map(line -> line.replaceFirst(":.*", "")))
                .containsExactly("ok", "ok", "ok", "ok", "error", "error", "ok", "ok");
        assertThat(seen().runs()).matches("20x\\d+ 40x\\d+ 20x\\d+ 80x20");
        Heard heard = Heard.of(folder.resolve("out.wav"));
        assertThat(heard.leftTone(500, 0.05, 0.3)).isCloseTo(0.5, within(0.005));
        assertThat(heard.leftTone(
                        500,
                        heard.beeps().get(heard.beeps().size() - 1) + 0.05,
                        heard.beeps().get(heard.beeps().size() - 1) + 0.3))
                .as("after the pause")
                .isCloseTo(0.1256, within(0.002));
        assertSyncNeverSlips();
    }

    @Test
    void ctrlCLeavesValidFilesAndNoChild() throws IOException {
        ffmpeg(Clapper.inputs("25", 30) + "a.mkv");
        assertThat(bash(LIVE + """
                set -m; ./dotclock generate --realtime --rate 1M --input a.mkv --input a.mkv --loop --duration 1h -o out.s16 --sound-out out.wav &
                tenths 10; kill -INT $!; wait $!; echo "exit $?"
                ! grep -l "$PWD/[a].mkv" /proc/[0-9]*/cmdline 2>/dev/null | grep .
                """)).contains("exit 130");
        assertThat(Double.parseDouble(Tools.run(folder, "soxi", "-D", "out.wav")))
                .isCloseTo(Files.size(folder.resolve("out.s16")) / 2e6, within(0.001));
    }

    @Test
    void aWavNeedsNoFfmpeg() throws IOException {
        ffmpeg(Clapper.tone(440, 0.5, 0.2) + "-ar 44100 a.wav");
        assertThat(bash("""
                mkdir bin; for name in ffmpeg ffprobe; do printf '#!/bin/sh\\necho ran >used\\nexit 1\\n' >bin/$name; chmod +x bin/$name; done
                PATH=$PWD/bin:$PATH ./dotclock generate --sound a.wav --fields 10 -o out.s16 --sound-out out.wav && [ ! -e used ]
                """)).isEmpty();
        assertThat(Heard.of(folder.resolve("out.wav")).leftTone(440, 0.01, 0.19))
                .isCloseTo(0.5, within(0.001));
    }

    /** Line 100 of every frame has its sync where the first has it. */
    private void assertSyncNeverSlips() throws IOException {
        ShortBuffer samples = bytes("out.s16").asShortBuffer();
        assertThat(IntStream.range(0, samples.limit() / 40_000).map(frame -> samples.get(40_000 * frame + 99 * 64 + 2)))
                .allSatisfy(code -> assertThat(code / 32.768).isCloseTo(-300, within(40.0)));
    }
}

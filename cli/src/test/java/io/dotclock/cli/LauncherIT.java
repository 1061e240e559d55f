package io.dotclock.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.dotclock.testing.Tools;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher, pipes, signals and locales. */
class LauncherIT extends ShellTest {
    @Test
    void symbolsSurviveTheCLocale() throws IOException {
        assertThat(bash("""
                LC_ALL=C LANG=C ./dotclock generate --text 'PLAY ▶' --fields 1 -o 'é 1.s16'
                ./dotclock generate --text 'PLAY {play}' --fields 1 -o - | cmp - 'é 1.s16' && rm 'é 1.s16'
                """)).isEmpty();
    }

    @Test
    void aPipeWhoseReaderLeavesEndsQuietlyAndAFileBesideItIsFinished() throws IOException {
        assertThat(bash("""
                ./dotclock generate --format u8 -o - | head -c 1000 | wc -c
                ./dotclock generate --rate 13.5M --fields 10 -o - -o a.u8 | head -c 1 >/dev/null && wc -c <a.u8
                """)).isEqualToIgnoringWhitespace("1000 2700000");
    }

    @Test
    void aPipeOfSamplesIsDecodedAndSuperimposedOn() throws IOException {
        assertThat(bash("""
        ./dotclock generate --pattern bars75 --fields 20 -o a.s16 -o a.png
        cat a.s16 | ./dotclock generate --cvin - --text '' -o - 2>/dev/null | cmp - a.s16
        ./dotclock generate --pattern bars75 -o - | ./dotclock decode - --frame 9 -o b.png && cmp a.png b.png
        """)).contains("standard input: PAL, 17.734 MS/s").doesNotContain("differ");
    }

    @Test
    void aFifoIsWrittenInPlace() throws IOException {
        assertThat(bash("""
                mkfifo pipe.s16
                head -c 5000000 pipe.s16 | wc -c &
                ./dotclock generate -o pipe.s16 && wait && test -p pipe.s16
                """)).isEqualToIgnoringWhitespace("5000000");
    }

    /** {@code script} provides the terminal, and the pipe's reader makes the work slow. */
    @Test
    void slowWorkShowsABarOnATerminal() throws IOException {
        Tools.require("script");
        assumeTrue(System.getProperty("os.name").equals("Linux"), "script takes other options here");
        assertThat(bash("""
        mkfifo pipe
        { head -c 1000000 >/dev/null; sleep 1; cat >/dev/null; } <pipe &
        script -qec './dotclock generate --duration 3s -o pipe' /dev/null
        """)).contains("100% [=", "3/3 s");
    }

    @Test
    void standardOutputIntoAFileNeedsAnEndToo() throws IOException {
        assertThat(bash("./dotclock generate -o - >a.s16; echo $?"))
                .contains("standard output needs an end")
                .endsWith("2\n");
    }

    /** With job control on, a background job does not ignore Ctrl-C. */
    @ParameterizedTest
    @ValueSource(strings = {"INT", "TERM"})
    void aSignalLeavesAValidShorterFile(String signal) throws IOException {
        bash("""
                set -m
                ./dotclock generate --rate 1M --duration 1h -o a.wav &
                until [ -s a.wav ] && [ "$(wc -c <a.wav)" -gt 100000 ]; do sleep 0.05; done
                kill -SIGNAL $!; for i in $(seq 50); do kill -0 $! || exit 0; sleep 0.1; done
                kill -TERM $!; wait
                """.replace("SIGNAL", signal));
        assertRiffSizeIsTrue(100_000, 1_000_000_000);
    }

    @Test
    void aFileThatCannotGrowIsExit1AndStaysValid() throws IOException {
        assertThat(bash("./dotclock --version; ulimit -f 1000; ./dotclock generate --duration 1s -o a.wav; echo $?"))
                .contains("dotclock: cannot write a.wav: file too large")
                .endsWith("1\n");
        assertRiffSizeIsTrue(1_000_000, 1_024_000);
    }

    @Test
    void aFileThatCannotGrowKeepsOnlyWholePacketsAndFramesAndNoPartOfAReport() throws IOException {
        Files.writeString(folder.resolve("100.txt"), "News\n".repeat(20));
        succeed("generate --teletext @100.txt --rate 13.5M --fields 20 -o @a.u8");
        assertThat(bash("""
                ./dotclock --version
                (ulimit -f 1; ./dotclock decode a.u8 --rate 13.5M -o a.t42; echo "exit $?"; ./dotclock analyze a.u8 --rate 13.5M --report a.html >/dev/null)
                ulimit -f 2000; ./dotclock decode a.u8 --rate 13.5M -o a.y4m; echo "exit $?"
                """))
                .contains("a.t42: file too large\nexit 1", "a.html: file too large", "a.y4m: file too large\nexit 1");
        assertThat(folder.resolve("a.t42")).hasSize(1024 / 42 * 42);
        assertThat(folder.resolve("a.html")).doesNotExist();
        // Two frames of 4:2:2 fit.
        assertThat(Arrays.stream(Files.readString(folder.resolve("a.y4m"), ISO_8859_1)
                                .split("FRAME\n", -1))
                        .skip(1)
                        .map(String::length))
                .containsExactly(2 * 768 * 576, 2 * 768 * 576);
    }

    /** Ten million rows: as objects they would not fit the heap. */
    @Test
    void aCaptureStreamsThroughASmallHeap() throws IOException {
        assertThat(bash("""
                { echo CS,SCLK,SIN; yes $'1,0,0\\n1,1,1' | head -n 10000000; } >big.csv
                JAVA_OPTS=-Xmx32m ./dotclock trace big.csv --chip lc7475 --capture-rate 1M
                """)).contains("no whole word has reached the chip");
    }

    private void assertRiffSizeIsTrue(long minBytes, long maxBytes) throws IOException {
        ByteBuffer wav =
                ByteBuffer.wrap(Files.readAllBytes(folder.resolve("a.wav"))).order(ByteOrder.LITTLE_ENDIAN);
        assertThat((long) wav.limit()).isBetween(minBytes, maxBytes).isEqualTo(wav.getInt(4) + 8);
    }
}

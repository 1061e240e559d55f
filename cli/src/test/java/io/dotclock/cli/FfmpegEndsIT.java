package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.dotclock.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** ffmpeg ends when it should not, or goes on when it should not. CI runs this with several versions. */
class FfmpegEndsIT extends ShellTest {
    private static final String ENCODE = "./dotclock generate --pattern bars75 --duration 1h -o a.mp4";
    private static final String DECODE = "./dotclock generate --input long.mkv --rate 12M -o /dev/null";

    /** A shim like a package manager's, which notes the process number of the real ffmpeg that handles frames. */
    private static final String SHIM = """
            real=$(command -v ffmpeg); mkdir bin; PATH=$PWD/bin:$PATH
            "$real" -v error -f lavfi -i color=s=64x48:r=1:d=3600 -c:v ffv1 long.mkv
            shim() { printf '#!/bin/sh\\n%s\\n' "$1" >bin/ffmpeg; chmod +x bin/ffmpeg; }
            printf '#!/bin/sh\\ncase "$*" in *yuv4mpegpipe* | *nut*) echo $$ >pid; esac\\nexec "%s" "$@"\\n' "$real" >noted; chmod +x noted
            shim './noted "$@"; exit $?'
            under_way() { until [ -s pid ]; do sleep 0.05; done; sleep 2; }
            ended() { ! readlink "/proc/$(cat pid)/exe" >/dev/null; }
            """;

    @BeforeEach
    void requireFfmpeg() {
        Tools.require("ffmpeg");
        Tools.require(Files.isDirectory(Path.of("/proc/self")), "/proc");
    }

    @ParameterizedTest
    @CsvSource({ENCODE + ",TERM,write a.mp4", ENCODE + " /dev/null,KILL,write a.mp4", DECODE + ",KILL,read long.mkv"})
    void aKilledFfmpegIsExit1(String command, String signal, String task) throws IOException {
        assertThat(bash(SHIM + command + " & under_way; kill -" + signal + " $(cat pid); wait $!; echo $?"))
                .contains("ffmpeg was stopped by", task)
                .endsWith("\n1\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                DECODE + "~./noted \"$@\" | head -c 9000; exit 1~ffmpeg failed after",
                DECODE + "~./noted \"$@\" | head -c 9000; exit 255~ffmpeg was stopped by",
                ENCODE + "~head -c 3000000 >/dev/null~ended before the last frame"
            })
    void anFfmpegThatGivesUpIsExit1(String command, String shim, String message) throws IOException {
        assertThat(bash(SHIM + "shim '" + shim + "'; " + command + "; echo $?"))
                .contains(message)
                .endsWith("\n1\n");
    }

    @Test
    void aFullDiskIsExit1() throws IOException {
        assertThat(bash("ln -s /dev/full a.mkv; ./dotclock generate --fields 2 -o a.mkv; echo $?; rm a.mkv"))
                .contains("No space left")
                .endsWith("\n1\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"exec ./noted \"$@\"", "./noted \"$@\"; exit $?"})
    void ctrlCLeavesAValidFileAndIsExit130(String shim) throws IOException {
        assertThat(bash(SHIM + "shim '" + shim + "'; set -m; " + ENCODE + """
                 & under_way; kill -INT -- -$!; wait $!; echo "exit $?"
                ended && "$real" -v error -i a.mp4 -frames:v 1 a.png
                """))
                .contains("exit 130")
                .doesNotContain("ffmpeg");
        assertThat(barsError("a.png")).isLessThan(5);
    }

    @Test
    void whatAShimStartedEndsWithTheRun() throws IOException {
        bash(SHIM + "shim 'sleep 30 >/dev/null & echo $! >pid; '\"$real\"' \"$@\"; wait'; " + DECODE
                + " --fields 2 && sleep 0.2 && ended");
    }
}

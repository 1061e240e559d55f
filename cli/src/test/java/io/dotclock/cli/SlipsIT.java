package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.dotclock.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Slips of the kind that a shell invites. None may cost a file, and none may pass without a word. */
class SlipsIT extends ShellTest {
    @BeforeEach
    void record() throws IOException {
        succeed("generate --pattern bars75 --rate 12M --fields 2 -o @a.wav @b.wav");
        Files.writeString(folder.resolve("a.bus"), "0 41\nBC 14 A 80\n");
        Files.writeString(folder.resolve("old.mp4"), "kept");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "play -o all.s16 *.wav~a.wav~only one recording",
                "analyze --report *.wav~a.wav~would spoil a.wav",
                "export line-rom -o a.wav~a.wav~would spoil a.wav",
                "analyze a.wav >>a.wav~a.wav~standard output is also an input",
                "trace a.bus --chip lc7475 >>a.bus~a.bus~standard output is also an input",
                "generate --control - --fields 2 -o a.bus <a.bus~a.bus~also an input",
                "analyze a.wav --json --report -~a.wav~written twice",
                "decode a.wav -o old.mp4 x.pgn~old.mp4~did you mean .png?",
                "decode a.wav -o old.mp4 x.mp3~old.mp4~writes no video",
                "play old.mp4 -o x.wav~old.mp4~generate --input"
            })
    void aSlipIsRefusedAndCostsNoFile(String command, String file, String cause) throws IOException {
        Tools.require("ffmpeg");
        byte[] before = bytes(file).array();
        assertThat(bash("./dotclock " + command + "; echo $?")).contains(cause).endsWith("\n2\n");
        assertThat(Arrays.mismatch(bytes(file).array(), before)).isEqualTo(-1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "play a.wav -o veiw~did you mean view?",
                "play a.wav -o x.wva~did you mean .wav?",
                "decode a.wav --frame 1 -o x.y4m~ignoring --frame",
                "play a.wav --ppm 5 --channel green -o x.wav~ignoring --channel and --ppm, since no target is fl2k",
                "play a.wav --crt tv -o x.wav~ignoring --crt",
                "generate --pattern card --align right --fields 1 -o x.wav~ignoring --align",
                "generate --control - --fields 2 -o x.wav < <(printf 'wait 1s\\nreset\\n')~before every control line"
            })
    void aDoubtfulCommandRunsWithAWord(String command, String word) throws IOException {
        assertThat(bash("./dotclock " + command + "; echo $?")).contains(word).endsWith("\n0\n");
    }

    @Test
    void whatIsMeantPassesInSilence() throws IOException {
        Tools.require("ffmpeg");
        assertThat(bash("""
                ./dotclock generate --text A --fields 2 -o x.raw x.bin capture
                ./dotclock trace a.bus --chip lc7475 >/dev/null
                ./dotclock decode a.wav -o x.m3u8 2>/dev/null && ./dotclock play -o b.wav x.png a.wav 2>/dev/null
                ./dotclock analyze a.wav --report - 2>/dev/null | sed -n 1p
                """)).isEqualTo("<!DOCTYPE html>\n");
        assertThat(List.of(folder.resolve("x.m3u8"), folder.resolve("x.png"))).allMatch(Files::exists);
    }
}

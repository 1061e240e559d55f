package io.dotclock.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import io.dotclock.testing.BitBanger;
import io.dotclock.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BusCommandsTest extends CommandTest {
    private static final int[] SET_UP = {
        0x0B0, 0, 0x18, 0x18, 0x18, 0x18, 0x18, 0x18, 0x18, 0x18, 0x18, 0x18, 0x18, 0x18, 0x08, 0x283, 0x004
    };

    private void script(String text) throws IOException {
        Files.writeString(
                folder.resolve("a.bus"),
                text.replace(
                        "SET_UP",
                        Arrays.stream(SET_UP).mapToObj(Integer::toHexString).collect(Collectors.joining(" "))));
    }

    /** The sender takes 32 µs to a word; the script waits until the moments at which its last bits arrive. */
    @ParameterizedTest
    @ValueSource(strings = {"sr", "vcd", "csv"})
    void aCaptureGivesTheSameSamplesAsItsScript(String kind) throws IOException {
        byte[] samples = new BitBanger(16)
                .transfer(SET_UP)
                .transfer(0, 'A')
                .idle(2000)
                .transfer(0, 'B')
                .samples();
        Files.write(folder.resolve("raw.bin"), samples);
        Tools.run(
                folder, "sigrok-cli", "-I", "binary:numchannels=3:samplerate=1000000", "-i", "raw.bin", "-o", "raw.sr");
        Tools.run(folder, "sigrok-cli", "-i", "raw.sr", "-O", kind.replace("sr", "srzip"), "-o", "a." + kind);
        script("wait 549us\nSET_UP\n0 41\nwait 2138us\n0 42");
        assertThat(succeed("generate --bus @a." + kind + " --pins 0,1,2 --fields 2 -o @capture.s16"))
                .isEmpty();
        assertThat(succeed("generate --bus @a.bus --fields 2 -o @script.s16")).isEmpty();
        assertSameBytes("capture.s16", "script.s16");

        script("wait 549us\nSET_UP\n0 42");
        succeed("generate --bus @a.bus --fields 2 -o @untorn.s16");
        assertThat(bytes("untorn.s16")).isNotEqualTo(bytes("script.s16"));
    }

    @Test
    void aTraceSpeaksInTheDatasheetsTermsAndEndsWithTheScreen() throws IOException {
        script("SET_UP\nwait 2 fields\n0000 0048 00C9\n00C0 0001");
        Result result = run("trace @a.bus --chip LC7475");
        assertThat(result.out())
                .contains(
                        "0BC: HP = 24 (96 Tc)",
                        "0BE: 2fsc/4fsc = 1 (4fsc), DSP ON = 1, PH = 3 (blue)",
                        "0BF: EXT = 1 (internal sync)",
                        "0.040000 s  0000 0048 00C9\n    000: \"H\"\n    001: \"I\", FL = 1",
                        "nothing above address 0BF",
                        "|HI                      |");
        assertThat(result.err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {19, 32, 33, 1000})
    void aTraceShowsEveryByteOfALongTransfer(int length) throws IOException {
        List<String> sent = IntStream.range(0, length)
                .mapToObj(i -> String.format("%02X", i % 23))
                .toList();
        script(String.join(" ", sent));
        assertThat(run("trace @a.bus --chip lc74730m")
                        .out()
                        .lines()
                        .filter(line -> !line.contains("command"))
                        .flatMap(line -> Arrays.stream(line.split(" ", -1)))
                        .filter(word -> word.matches("\\p{XDigit}{2}")))
                .containsExactlyElementsOf(sent);
    }

    @Test
    void bothCommandsSayThatASimulationsResetIsNotConnected() throws IOException {
        Files.writeString(folder.resolve("a.vcd"), """
                $scope module tb $end $var reg 1 a cs $end $var reg 1 b sclk $end $var reg 1 c sin $end
                $var reg 1 d rst $end $upscope $end $enddefinitions $end #0 1a 0d
                """);
        assertThat(succeed("trace @a.vcd --chip lc7475")).contains("'tb.rst'", "--pins");
        assertThat(succeed("generate --bus @a.vcd --fields 1 -o @a.s16")).contains("'tb.rst'", "--pins");
    }

    @Test
    void anLc74730mTraceNamesItsCommands() throws IOException {
        script("C0 11 D5 02\n82 03 90 28 29");
        assertThat(run("trace @a.bus --chip lc74730m").out())
                .contains(
                        "command 4: EG = 1, DSP ON = 1",
                        "command 5: PH = 1 (blue), INT = 1 (internal sync), SN = 2 (32 syncs)",
                        "command 1, row 2, column 3: \"HI\"",
                        "|   HI ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 41~BF 4|the display is off",
                "0 41~BE 80|external sync with no --cvin",
                "BE 80 4|every cell is blank",
                "#|no whole word has reached the chip",
                "0 41~BE 80 804~BF 4|test mode is not modelled"
            })
    void anEmptyScreenAndTestModeAreExplained(String text, String reason) throws IOException {
        script(text.replace('~', '\n'));
        assertThat(succeed("generate --bus @a.bus --fields 1 -o @a.s16"))
                .contains(reason)
                .hasLineCount(1);
        String traced = succeed("trace @a.bus --chip lc7475");
        if (reason.contains("--cvin")) {
            assertThat(traced).isEmpty();
        } else {
            assertThat(traced).contains(reason).hasLineCount(1);
        }
    }

    @Test
    void breachesOfTheTimingAreCountedAndAreNotFatal() throws IOException {
        StringBuilder csv = new StringBuilder("CS,SCLK,SIN\n");
        for (byte levels : new BitBanger(16).transfer(0, 'Z').samples()) {
            csv.append(levels & 1)
                    .append(',')
                    .append(levels >> 1 & 1)
                    .append(',')
                    .append(levels >> 2)
                    .append('\n');
        }
        Files.writeString(folder.resolve("a.csv"), csv);
        Result result = run("trace @a.csv --chip lc7475 --capture-rate 8M");
        assertThat(result.exitCode()).isZero();
        assertThat(result.out()).contains("|Z ");
        assertThat(result.err())
                .contains("32 breaches, the first: SCLK low time of 125 ns (minimum 200 ns) at 0.000000875 s");
    }

    @Test
    void exportedMasksGiveTheSameSignalAsTheBuiltInOnes() throws IOException {
        succeed("export font --chip lc7471 -o @font.png");
        succeed("export line-rom --chip lc7471 -o @rom.txt");
        succeed("generate --chip lc7471 --text A{play} --fields 1 -o @a.s16");
        succeed("generate --chip lc7471 --text A{play} --fields 1 -o @b.s16 --font @font.png --line-rom @rom.txt");
        assertSameBytes("a.s16", "b.s16");
    }

    @Test
    void aTextFileFromNotepadEqualsTheSameTextTyped() throws IOException {
        Files.writeString(folder.resolve("a.txt"), "\uFEFFPLAY ▶\r\nSP\r\n", UTF_16LE);
        succeed("generate --text-file @a.txt --valign bottom --fields 1 -o @a.s16");
        succeed("generate --text PLAY~{play}\\nSP --valign bottom --fields 1 -o @b.s16");
        assertSameBytes("a.s16", "b.s16");
    }

    @Test
    void textMayLookLikeAnOption() throws IOException {
        succeed("generate --text -hello- --fields 1 -o @a.s16");
        succeed("generate --text=-hello- --fields 1 -o @b.s16");
        assertSameBytes("a.s16", "b.s16");
    }

    @Test
    void theExamplesShowWhatTheySay() {
        assertThat(run("trace ../examples/menu.bus --chip lc7475 --line-rom ../examples/menu.rom.txt")
                        .out())
                .contains("|  TAPE SPEED         LP |\n|▶ AUTO REPEAT        ON |");
        assertThat(run("trace ../examples/tracking.bus --chip lc74711").out()).contains("|   -▮▮▮▮▮▮▮▮▮▮▮▮····+   |");
        assertThat(
                        succeed(
                                "generate --pattern bars75 --text-file ../examples/camcorder.txt --align right --fields 1 -o @a.s16"))
                .isEmpty();
    }
}

package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.dotclock.formats.Recording;
import io.dotclock.testing.Scope;
import io.dotclock.testing.Tools;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** SECAM against ITU-R BT.1700, hacktv, and signals of the test's own arithmetic. */
class SecamTest extends CommandTest {
    /** By bar: D′R's kilohertz and millivolts peak to peak, and then D′B's. */
    private static final double[][] BARS = {
        {4406.25, 215, 4250, 167}, {4360.7, 184, 4020, 363}, {4686.2, 476, 4327.6, 168}, {4640.7, 432, 4097.6, 280},
        {4171.8, 212, 4402.4, 212}, {4126.3, 252, 4172.4, 212}, {4451.8, 252, 4480, 278}, {4406.25, 215, 4250, 167}
    };

    private Scope scope(String options, int channel) throws IOException {
        succeed("generate --standard secam -o @a.wav " + options);
        try (Recording signal = Recording.builder(folder.resolve("a.wav")).open()) {
            return Scope.of(signal.info(), channel, Scope.readAll(signal)[channel]);
        }
    }

    /** Over two microseconds from a time in a line. */
    private static void assertTone(Scope scope, int line, double us, double khz, double millivolts, double withinKhz) {
        double fromUs = 64 * (line - 1) + us;
        Scope.Wave first = scope.wave(1000 * khz, fromUs, fromUs + 1);
        Scope.Wave second = scope.wave(1000 * khz, fromUs + 1, fromUs + 2);
        assertThat(Scope.degreesApart(second.degrees(), first.degrees()) / 0.36)
                .as("line %d at %s µs", line, us)
                .isCloseTo(0, within(withinKhz));
        assertThat(second.peakToPeakMv()).as("line %d at %s µs", line, us).isCloseTo(millivolts, within(withinKhz + 1));
    }

    private static void assertBars(Scope scope, double withinKhz) {
        for (int bar = 0; bar < 8; bar++) {
            assertTone(scope, 101, 14.1 + 6.5 * bar, BARS[bar][0], BARS[bar][1], withinKhz);
            assertTone(scope, 102, 14.1 + 6.5 * bar, BARS[bar][2], BARS[bar][3], withinKhz);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--rate 4fsc, 0",
        "--rate 12M, 0",
        "--rate 13.5M --progressive, 0",
        "--rate 17735845 --yc, 1",
        "--rate 100M, 0"
    })
    void barsMatchTheTable(String options, int channel) throws IOException {
        assertBars(scope("--pattern bars75 --fields 3 " + options, channel), 2);
    }

    @Test
    void barsFromAVideoDoToo() throws IOException {
        int[] colours = {0xFFFFFF, 0xBFBF00, 0x00BFBF, 0x00BF00, 0xBF00BF, 0xBF0000, 0x0000BF, 0};
        draw("bars.png", 768, 576, (x, y) -> 0xFF000000 | colours[x / 96]);
        ffmpeg("-loop 1 -i bars.png -t 0.2 -pix_fmt yuv420p -c:v ffv1 bars.mkv");
        assertBars(scope("--input @bars.mkv --fields 3", 0), 4);
    }

    @Test
    void theLinesTakeTurnsAndStartInTheirPhase() throws IOException {
        Scope scope = scope("--pattern black --fields 6 --rate 17735845", 0);
        Map<Integer, Double> firstDegrees = new HashMap<>();
        for (int line = 1; line <= 3 * 625; line++) {
            int number = (line - 1) % 625 + 1;
            double zeroUs = 64 * (line - 1);
            if ((number >= 23 && number <= 310) || (number >= 336 && number <= 623)) {
                double khz = line % 2 == 1 ? 4406.25 : 4250;
                assertTone(scope, line, 7, khz, line % 2 == 1 ? 215 : 167, 1);
                double degrees = scope.wave(1000 * khz, zeroUs + 7, zeroUs + 9).degrees()
                        + (line % 3 == 0 ? 180 : 0)
                        + (line - 1) / 625 * 180;
                assertThat(Scope.degreesApart(degrees, firstDegrees.computeIfAbsent(line % 2, kind -> degrees)))
                        .isCloseTo(0, within(0.5));
                assertThat(scope.max(zeroUs + 5, zeroUs + 5.3)).isLessThan(3);
            } else {
                assertThat(scope.max(zeroUs + 6, zeroUs + 26)).isLessThan(1);
            }
        }
    }

    @Test
    void preEmphasisOvershootsAsFarAsTheLimit() throws IOException {
        Scope scope = scope("--pattern bars75 --fields 2 --yc --rate 40M", 1);
        // From yellow to cyan, D′R would go to three times its step.
        assertThat(Scope.degreesApart(
                                scope.wave(4_756_250, 6424, 6424.3).degrees(),
                                scope.wave(4_756_250, 6423.8, 6424.1).degrees())
                        / 0.072)
                .isCloseTo(0, within(25.0));
        assertThat(scope.wave(4_756_250, 6423.8, 6424.3).peakToPeakMv()).isCloseTo(540, within(30.0));
    }

    @Test
    void fieldIdentificationHasItsLinesAndTeletextGivesWay() throws IOException {
        Scope scope = scope("--pattern black --fields 4 --secam-ident --teletext " + TeletextTest.EXAMPLES, 0);
        IntStream.concat(IntStream.rangeClosed(7, 15), IntStream.rangeClosed(320, 328))
                .flatMap(line -> IntStream.of(line, line + 625))
                .forEach(line ->
                        assertTone(scope, line, 40, line % 2 == 1 ? 4756.25 : 3900, line % 2 == 1 ? 540 : 500, 3));
        assertThat(run("analyze @a.wav").out())
                .contains("teletext: lines 16")
                .containsPattern("secam_red_ident +4756 kHz +pass");
        assertRefused("generate --secam-ident --fields 2 -o @b.wav", "this signal is PAL");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a.s16 --rate 11.2M",
                "a.s16 --rate 28M",
                "a.wav --yc",
                "a.wav --progressive",
                "a.tbc",
                "a.u8 --secam-ident --wss 4:3",
                "a.s16 --impair noise=34,hum=40,jitter=20"
            })
    void itIsRecognisedAndDecodedWithNoOption(String target) {
        succeed("generate --standard secam --pattern bars75 --fields 6 -o @" + target);
        assertThat(succeed("decode @" + target.split(" ", -1)[0] + " -o @a.png"))
                .contains("SECAM");
        assertThat(barsError("a.png")).isLessThan(6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"l", "d --standard secam", "g --standard secam --stereo nicam"})
    void itGoesThroughRf(String system) {
        assertThat(succeed("generate --pattern bars75 --sound tone --fields 10 -o @a.sigmf-data --rf " + system))
                .doesNotContain("without colour");
        assertThat(succeed("decode @a.sigmf-data -o @a.png")).contains("SECAM");
        assertThat(barsError("a.png")).isLessThan(6);
    }

    @Test
    void hacktvsBarsComeRightFromAnyStart() throws IOException {
        Tools.require("hacktv");
        Tools.run(folder, "sh", "-c", "hacktv -m secam -s 16000000 -o - test:colourbars | head -c 7000000 >h.s16");
        byte[] signal = bytes("h.s16").array();
        for (int start : new int[] {0, 2048, 333_334, 640_000, 1_280_000, 1_300_002, 2_000_000}) {
            Files.write(folder.resolve("a.s16"), Arrays.copyOfRange(signal, start, signal.length));
            assertThat(succeed("decode @a.s16 -o @a.png")).contains("SECAM");
            assertThat(barsError("a.png")).as("from byte %d", start).isLessThan(6);
        }
    }

    /** Y/C, with the chroma's frequencies moved or its back porch emptied. */
    private void writeAltered(String options, double shiftHz, boolean barePorch) throws IOException {
        succeed("generate --standard secam --pattern bars75 --fields 6 --rate 16M --yc -o @yc.s16" + options);
        ShortBuffer luma = bytes("yc.s16").asShortBuffer();
        ShortBuffer chroma = bytes("yc_chroma.s16").asShortBuffer();
        ByteBuffer sum = ByteBuffer.allocate(2 * luma.limit()).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 15; i < luma.limit() - 15; i++) {
            double hilbert = 0;
            for (int k = -15; k <= 15; k += 2) {
                hilbert += chroma.get(i - k) * (1 + Math.cos(Math.PI * k / 17)) / Math.PI / k;
            }
            double angle = 2 * Math.PI * shiftHz * i / 16e6;
            sum.putShort(2 * i, (short) (luma.get(i)
                    + (barePorch && i % 1024 < 163 ? 0 : chroma.get(i) * Math.cos(angle) - hilbert * Math.sin(angle))));
        }
        Files.write(folder.resolve("a.s16"), sum.array());
    }

    @ParameterizedTest
    @ValueSource(ints = {-110_000, 110_000})
    void theDecoderCentresItselfOnThePorch(int shiftHz) throws IOException {
        writeAltered("", shiftHz, false);
        assertThat(succeed("decode @a.s16 -o @a.png")).contains("SECAM");
        assertThat(barsError("a.png")).isLessThan(6);
        JsonObject found = JsonParser.parseString(
                        run("analyze @a.s16 --rate 16M --json").out())
                .getAsJsonObject()
                .getAsJsonObject("measurements");
        Map.of(
                        "red_rest",
                        4406.25 + shiftHz / 1e3,
                        "blue_rest",
                        4250 + shiftHz / 1e3,
                        "red_deviation",
                        280.0,
                        "blue_deviation",
                        230.0)
                .forEach((name, khz) -> assertThat(found.getAsJsonObject("secam_" + name)
                                .get("value")
                                .getAsDouble())
                        .as(name)
                        .isCloseTo(khz, within(0.7)));
        assertThat(found.getAsJsonObject("secam_bell_centre").get("value").getAsDouble())
                .isCloseTo(4286 + shiftHz / 1e3, within(3.0));
        assertThat(found.keySet()).noneMatch(name -> name.matches("burst.*|sch.*|differential.*|.*hue"));
    }

    @Test
    void fieldIdentificationAloneIsEnough() throws IOException {
        writeAltered(" --secam-ident", 0, true);
        assertThat(succeed("decode @a.s16 -o @a.png")).contains("SECAM");
        assertThat(barsError("a.png")).isLessThan(6);
    }

    @Test
    void noiseBelowTheThresholdMakesStreaksOfColourAndAboveItNone() {
        IntToLongFunction streaked = decibels -> {
            succeed("generate --standard secam --pattern black --fields 4 -o @a.png --impair noise=" + decibels);
            int[] dots = picture("a.png").getRGB(50, 50, 660, 400, null, 0, 660);
            return IntStream.range(0, dots.length - 8)
                    .filter(at -> IntStream.range(at, at + 8)
                            .allMatch(i -> ((dots[i] >> 16) & 0xFF) + (dots[i] & 0xFF) > 130))
                    .count();
        };
        assertThat(streaked.applyAsLong(26)).isZero();
        assertThat(streaked.applyAsLong(16)).isGreaterThan(100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--standard secam --pattern red", "--cvin @red.wav", "--cvin @red.wav --chip lc7475"})
    void textLeavesTheColourBesideItAlone(String source) {
        succeed("generate --standard secam --pattern red --fields 4 -o @red.wav -o @red.png");
        succeed("generate --text |W|W#M|W|M --blanking total --fields 4 -o @a.png " + source);
        BufferedImage plain = picture("red.png");
        BufferedImage text = picture("a.png");
        IntPredicate changed = x -> IntStream.range(40, 140)
                .anyMatch(y -> IntStream.of(0, 8, 16)
                        .anyMatch(shift ->
                                Math.abs(((plain.getRGB(x, y) >> shift) & 0xFF) - ((text.getRGB(x, y) >> shift) & 0xFF))
                                        > 4));
        // Ten cells of twelve dots at 7 MHz are 253 pixels.
        assertThat(IntStream.range(0, 768).filter(changed).count()).isBetween(240L, 285L);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--pattern bars75 --impair noise=22,echo=30",
                "--pattern sweep --impair vhs",
                "--pattern red --tape vhs",
                "--pattern bars75 --tape vhs-ep,copy",
                "--pattern multiburst --teletext " + TeletextTest.EXAMPLES
            })
    void palIsNeverTakenForIt(String options) {
        succeed("generate --fields 6 -o @a.s16 " + options);
        assertThat(succeed("decode @a.s16 -o @a.png")).contains(": PAL");
    }
}

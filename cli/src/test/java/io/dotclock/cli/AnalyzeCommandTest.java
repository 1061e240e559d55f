package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.dotclock.formats.internal.Png;
import io.dotclock.testing.Tools;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command, on signals of our own and of others. */
class AnalyzeCommandTest extends CommandTest {
    private JsonObject json;

    private void analyse(String arguments) {
        Result result = run("analyze " + arguments + " --json");
        assertThat(result.exitCode()).as(result.err()).isZero();
        json = JsonParser.parseString(result.out()).getAsJsonObject();
    }

    private JsonObject measurement(String name) {
        return json.getAsJsonObject("measurements").getAsJsonObject(name);
    }

    private double value(String name) {
        return measurement(name).get("value").getAsDouble();
    }

    private List<String> causes() {
        return json.getAsJsonArray("causes").asList().stream()
                .map(cause -> cause.getAsJsonObject().get("cause").getAsString())
                .toList();
    }

    private void assertLacks(String name, String reason) {
        assertThat(measurement(name).get("value").isJsonNull()).as(name).isTrue();
        assertThat(measurement(name).get("reason").getAsString()).contains(reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pal", "ntsc", "ntsc-j", "pal-m", "pal-n", "pal-60", "ntsc-443"})
    void ourBarsAndTestLinesPassEveryLimit(String standard) {
        succeed("generate --pattern bars75 --vits --fields 6 --standard " + standard + " -o @a.wav");
        analyse("@a.wav --check");
        assertThat(json.get("standard").getAsString()).isEqualTo(standard);
        assertThat(causes()).isEmpty();
        json.getAsJsonObject("measurements").asMap().forEach((name, each) -> {
            if (!name.matches("front_porch|line_blanking")
                    && !(standard.matches("pal-60|ntsc-443") && name.matches("sch_phase|.*sequence_errors"))) {
                assertThat(each.getAsJsonObject().get("status").toString())
                        .as(name)
                        .isEqualTo("\"pass\"");
            }
        });
    }

    @ParameterizedTest
    @CsvSource({
        "staircase,pal,differential_gain",
        "staircase,ntsc,luma_nonlinearity",
        "multiburst,pal,multiburst_5800k",
        "multiburst,ntsc,multiburst_3580k",
        "pulse-bar,pal,chroma_luma_delay",
        "smpte,ntsc,bars_blue_hue",
        "bars100,pal,bars_red_chroma"
    })
    void fullFieldPatternsAreFound(String pattern, String standard, String name) {
        succeed("generate --pattern " + pattern + " --fields 3 --standard " + standard + " -o @a.wav");
        analyse("@a.wav --check");
        assertThat(value(name)).isCloseTo(0, within(0.2));
        assertThat(json.getAsJsonObject("found").asMap().values())
                .allMatch(place -> place.getAsString().equals("the picture"));
    }

    /** The analyser has been checked against arithmetic of the tests' own, and so can check these. */
    @ParameterizedTest
    @CsvSource({
        "noise=35,snr_unweighted,35,0.2",
        "hum=25mV,hum,25,0.5",
        "echo=-8%|echo-delay=1.5us,k_2t,8,0.2",
        "chroma-gain=12,chroma_luma_gain,12,0.1",
        "chroma-delay=-150,chroma_luma_delay,-150,1",
        "dg=7,differential_gain,7,0.1",
        "dp=-12,differential_phase,12,0.1",
        "jitter=40,line_jitter_rms,40,3",
        "bandwidth=4M,multiburst_4000k,-3.01,0.05"
    })
    void impairmentsAreCalibrated(String faults, String name, double expected, double tolerance) {
        succeed("generate --pattern bars75 --vits --fields 6 --impair " + faults.replace('|', ',') + " -o @a.wav");
        analyse("@a.wav");
        assertThat(value(name)).isCloseTo(expected, within(tolerance));
    }

    @Test
    void faultsFollowTheirSeedAndKeepTheLength() throws IOException {
        succeed("generate --pattern bars75 --standard ntsc --fields 3 -o @clean.s16");
        succeed("generate --pattern bars75 --standard ntsc --fields 3 --impair vhs -o @a.s16");
        succeed("generate --pattern bars75 --standard ntsc --fields 3 --impair vhs,seed=1 -o @b.s16");
        assertSameBytes("a.s16", "b.s16");
        succeed("play @clean.s16 --impair aerial --impair seed=2,noise=44 -o @c.s16");
        assertThat(bytes("c.s16").limit())
                .isEqualTo(bytes("a.s16").limit())
                .isEqualTo(bytes("clean.s16").limit());
        analyse("@c.s16");
        assertThat(value("snr_unweighted")).isCloseTo(44, within(0.3));
        assertRefused("generate --impair nois=3 -o @a.png", "did you mean noise?");
        assertRefused("generate --impair echo=3ns -o @a.png", "from -100 to 100 %");
    }

    @Test
    void whatCannotBeMeasuredSaysWhy() {
        succeed("generate --pattern card --fields 3 --rate 10M -o @mono.s16");
        analyse("@mono.s16 --uncalibrated");
        assertLacks("burst_amplitude", "no burst");
        assertLacks("line_frequency_error", "rate inferred");
        assertLacks("sync_amplitude", "levels uncalibrated");
        assertLacks("k_2t", "no test line");
        assertLacks("bars_red_luma", "no colour bars");
    }

    @Test
    void picturesAreNotTakenForTestSignals() throws IOException {
        int[] greys = {0, 45, 100, 155, 200, 255};
        for (IntUnaryOperator grey : List.<IntUnaryOperator>of(
                x -> greys[x / 128], x -> (x > 50 && x < 250) || (x > 330 && x < 334) ? 255 : 0)) {
            Files.write(
                    folder.resolve("a.png"),
                    Png.encode(
                            IntStream.range(0, 768 * 576)
                                    .map(i -> 0x010101 * grey.applyAsInt(i % 768))
                                    .toArray(),
                            768));
            succeed("generate --input @a.png --fields 2 -o @a.wav");
            analyse("@a.wav");
            assertThat(json.get("found").toString()).isEqualTo("{}");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"pal", "ntsc", "ntsc-j"})
    void theCardAndAPictureOfItHaveTrueBlanking(String standard) {
        succeed("generate --pattern card --fields 4 --standard " + standard + " -o @a.wav -o @a.png");
        succeed("generate --input @a.png --fields 4 --standard " + standard + " -o @b.wav");
        for (String name : List.of("a", "b")) {
            analyse("@" + name + ".wav --check");
            assertThat(value("front_porch")).isCloseTo(1.5, within(0.09));
        }
    }

    @Test
    void aWrongStandardRatePolarityOrGapDoesNotPass() throws IOException {
        succeed("generate --pattern bars75 --vits --fields 6 -o @a.s16");
        assertThat(run("analyze @a.s16 --standard ntsc").err()).contains("is PAL, not NTSC");
        assertThat(run("analyze @a.s16 --standard pal-n").exitCode()).isEqualTo(2);
        assertRefused("analyze @a.s16 --rate 4fsc", "needs --standard");
        analyse("@a.s16 --rate 17.7M");
        assertThat(value("subcarrier_error")).isCloseTo(17.7e6 / 4 - 4_433_618.75, within(0.2));
        assertThat(value("bars_red_hue")).isCloseTo(0, within(0.3));
        ShortBuffer good = bytes("a.s16").asShortBuffer();
        ByteBuffer bad = ByteBuffer.allocate(2 * good.limit() - 1000).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, good.limit() - 500).forEach(i -> bad.putShort((short) -good.get(i < 900_000 ? i : i + 500)));
        Files.write(folder.resolve("b.s16"), bad.array());
        analyse("@b.s16");
        assertThat(measurement("polarity").get("status").getAsString()).isEqualTo("fail");
        assertThat(value("sync_losses")).isBetween(1.0, 2.0);
        assertThat(value("line_jitter")).isLessThan(5);
    }

    @Test
    @Timeout(60)
    void aPictureOfASignalThatNeverLocksIsGivenUp() {
        assertRefused("generate --pattern card --impair noise=3 -o @a.png", "no whole frame kept its sync");
    }

    @Test
    void aCutIsCountedAndClippingIsSeen() throws IOException {
        succeed("generate --pattern bars100 --fields 12 --impair echo=30,echo-delay=0 -o @a.u8");
        byte[] whole = bytes("a.u8").array();
        Files.write(
                folder.resolve("a.u8"),
                ByteBuffer.allocate(whole.length - 709_379)
                        .put(whole, 0, 3 * 709_379)
                        .put(whole, 4 * 709_379, whole.length - 4 * 709_379)
                        .array());
        analyse("@a.u8 --rate 17734475");
        assertThat(value("field_sequence_errors")).isEqualTo(1);
        assertThat(value("clipping")).isGreaterThan(5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sync_amplitude 310 320\nhum - 1 # mV",
                "\uFEFFname;min;max\r\n\"sync_amplitude\";310,5;\r\n",
                "sync_amplitude,310.5,,,\n",
                "max,name,note\n,,\n299,sync_amplitude,checked",
                "Sync_Amplitude\t\t299"
            })
    void aUsersLimitsDecideTheExitCode(String limits) throws IOException {
        succeed("generate --pattern black --fields 2 -o @a.wav");
        Files.writeString(folder.resolve("limits"), limits);
        Result result = run("analyze @a.wav --limits @limits --check");
        assertThat(result.exitCode()).isEqualTo(3);
        assertThat(result.err()).endsWith("out of limits: sync_amplitude\n");
        assertThat(result.out()).containsPattern("sync_amplitude +300.0 mV +FAIL");
        Files.writeString(folder.resolve("limits"), "sync_amplitude 280 320 301 310");
        assertThat(run("analyze @a.wav --limits @limits --check").out()).containsPattern("300.0 mV +CAUTION");
        Files.writeString(folder.resolve("limits"), "sync_amplitud 1 2");
        assertRefused(
                "analyze @a.wav --limits @limits",
                "line 1: 'sync_amplitud' is not a measurement; did you mean sync_amplitude?");
    }

    @Test
    void theReportIsOnePageInWhichANameStaysText() throws IOException {
        succeed("generate --pattern bars75 --vits --fields 4 --impair dg=9 -o @<img~src=x~onerror=\"a\">&.wav");
        succeed("analyze @<img~src=x~onerror=\"a\">&.wav --report @a.html");
        String page = Files.readString(folder.resolve("a.html"));
        assertThat(page)
                .contains(
                        "&lt;img src",
                        "data:image/png;base64,iVBOR",
                        "Vectorscope",
                        "Spectrum",
                        "Vertical interval of field 2",
                        "Waveform of line 17",
                        "Multiburst",
                        "Differential phase",
                        "strength changes with its brightness");
        assertThat(page.replaceFirst("base64,[^\"]*", ""))
                .doesNotContain("<img src", "<script", "http:", "https:", "NaN");
    }

    @Test
    void aCauseIsInTheTableTheJsonAndThePage() throws IOException {
        succeed("generate --pattern bars75 --standard secam --fields 4 --rate 16M -o @a.s16");
        ShortBuffer good = bytes("a.s16").asShortBuffer();
        ByteBuffer bad = ByteBuffer.allocate(2 * good.limit()).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, good.limit())
                .forEach(i -> bad.putShort((short) (good.get(i) - 0.12 * good.get(Math.max(0, i - 24)))));
        Files.write(folder.resolve("b.s16"), bad.array());
        analyse("@b.s16 --report @b.html");
        assertThat(causes()).containsExactly("echo");
        JsonObject echo = json.getAsJsonArray("causes").get(0).getAsJsonObject();
        assertThat(echo.get("amount").getAsDouble()).isCloseTo(-12, within(0.2));
        assertThat(echo.get("unit").getAsString()).isEqualTo("%");
        assertThat(echo.get("delay_us").getAsDouble()).isCloseTo(1.5, within(0.01));
        assertThat(echo.get("explains").toString()).contains("sync_amplitude");
        String words = "An inverted echo of 12.0% comes 1.50 us late, as from 148 m of cable.";
        assertThat(run("analyze @b.s16").out()).containsSubsequence("What is wrong", words, "Line timing");
        assertThat(Files.readString(folder.resolve("b.html"))).contains(words);
    }

    @Test
    void progressiveScanningIsNotHeldToTheEqualisingPulsesOfInterlace() {
        succeed("generate --pattern bars75 --progressive --fields 3 -o @a.wav");
        analyse("@a.wav --check");
        assertLacks("pre_equalising_pulses", "progressive");
    }

    /** It rounds a line to 1271 samples, and its sync has square edges. */
    @Test
    void hacktvsNtscAtTwentyMegasamples() throws IOException {
        Tools.require("hacktv");
        Tools.run(
                folder, "sh", "-c", "hacktv -m ntsc -s 20000000 --vits -o - test:colourbars | head -c 8000000 >a.s16");
        analyse("@a.s16 --rate 20M");
        assertThat(value("line_frequency_error")).isCloseTo(87.4, within(0.1));
        assertThat(value("subcarrier_error")).isCloseTo(313, within(0.2));
        assertThat(value("sync_rise")).isLessThan(60);
        assertThat(value("luma_nonlinearity")).isLessThan(1);
        assertThat(causes())
                .as("its lines are truly short, but its square edges are no echo")
                .containsExactly("clock");
    }

    @Test
    void aLaserDiscsTestLinesAreFoundWhereTheyLie() {
        analyse(ForeignSignalsTest.capture("pal_composite_ld").toString().replace(' ', '~'));
        assertThat(json.get("found").toString())
                .contains(
                        "\"bar and 2T pulse\":\"line 19\"",
                        "\"multiburst\":\"line 13\"",
                        "\"modulated staircase\":\"line 332\"");
        assertThat(value("multiburst_5800k")).isLessThan(-10);
        assertThat(causes()).contains("noise", "bandwidth").doesNotContain("echo", "hum");
        assertThat(json.get("found").toString()).contains("\"three-level chroma\":\"line 326\"");
        assertLacks("line_jitter", "time base already corrected");
        analyse(ForeignSignalsTest.capture("ntsc_composite_ld").toString().replace(' ', '~'));
        assertLacks("differential_gain", "no test line");
    }

    @Test
    void anEchoThatLaysWhiteOnTheFrontPorchIsNamed() {
        succeed("generate --pattern white --impair echo=25,echo-delay=1.5us --fields 4 -o @a.wav");
        assertThat(run("analyze @a.wav").out()).contains("An echo of 25.0% comes 1.50 us late");
    }
}

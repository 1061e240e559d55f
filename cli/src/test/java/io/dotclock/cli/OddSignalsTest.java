package io.dotclock.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.testing.Bars;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a television locks to, though no standard allows it. */
class OddSignalsTest extends CommandTest {
    private String decode(Console console, String options) throws IOException {
        console.write(folder.resolve("a.f32"));
        String messages = succeed("decode @a.f32 -o @a.y4m -o @a.png" + options);
        assertThat(barsError("a.png")).as(messages).isLessThan(4);
        return messages;
    }

    private String[] header() throws IOException {
        return new String(bytes("a.y4m").array(), 0, 100, ISO_8859_1)
                .lines()
                .findFirst()
                .orElseThrow()
                .split("[ :][WHF]?", -1);
    }

    private int frames() throws IOException {
        return new String(bytes("a.y4m").array(), ISO_8859_1).split("FRAME\n", -1).length - 1;
    }

    @ParameterizedTest
    @CsvSource({
        "false, 240, 436",
        "false, 258, 472",
        "false, 263, 480",
        "false, 280, 516",
        "false, 300, 556",
        "true, 290, 532",
        "true, 330, 612"
    })
    void aFieldOfAnyLengthIsWholeAndHasItsTrueRate(boolean pal, int lines, int rows) throws IOException {
        Console console = pal ? Console.pal() : new Console();
        console.lines = lines;
        decode(console, " --rate 315000000/11");
        assertThat(frames()).isEqualTo(5);
        assertThat(Integer.parseInt(header()[2])).isEqualTo(rows);
        assertThat(Double.parseDouble(header()[3]) / Double.parseDouble(header()[4]))
                .isCloseTo(console.fieldRateHz(), within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"3, 3.8", "3, 5.4", "3.6, 4.4", "6.5, 7.3", "8, 8.6"})
    void syncMayHaveAnyWidth(double syncUs, double burstStartUs) throws IOException {
        Console console = new Console();
        console.syncUs = syncUs;
        console.burstStartUs = burstStartUs;
        decode(console, " --rate 315000000/11");
    }

    @ParameterizedTest
    @CsvSource({"true, 283.5", "true, 284.1667", "true, 285", "false, 228", "false, 227.3333", "false, 227"})
    void theBurstTellsTheRateOfAConsole(boolean pal, double cycles) throws IOException {
        Console console = pal ? Console.pal() : new Console();
        console.cyclesPerLine = cycles;
        assertThat(decode(console, "")).contains("inferred 28636364 samples a second from the burst");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void stripesOfInvertedBurstDoNotShow(boolean pal) throws IOException {
        Console console = pal ? Console.pal() : new Console();
        console.invertedBursts = 4;
        decode(console, " --rate 315000000/11");
    }

    @Test
    void gainComesFromElsewhereIfSyncHasTheWrongSize() throws IOException {
        Console console = new Console();
        console.syncVolts = 0.2;
        assertThat(decode(console, "")).contains("200 mV of sync");
        succeed("decode @a.f32 --gain-from sync -o @b.png");
        assertThat(barsError("b.png")).isGreaterThan(50);
        console.burstVolts = 0.25;
        console.write(folder.resolve("a.f32"));
        succeed("decode @a.f32 --gain-from volts -o @b.png");
        BufferedImage picture = picture("b.png");
        assertThat(Bars.mean(picture::getRGB, 8, 100, 40, 480)).isBetween(170.0, 185.0);
    }

    @Test
    void whiteInPlaceOfThePorchIsNotTakenForBlack() throws IOException {
        ByteBuffer samples = ByteBuffer.allocate(4 * 828 * 310 * 6).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; samples.hasRemaining(); i++) {
            int line = (i / 828 + 270) % 310;
            samples.putFloat(
                    line < 6 || i % 828 < 64
                            ? -0.3f
                            : line > 100 && line < 200 && i % 828 > 140 && i % 828 < 550 ? 0 : 0.7f);
        }
        Files.write(folder.resolve("a.f32"), samples.array());
        assertThat(succeed("decode @a.f32 --rate 13M -o @a.png")).contains("white in place of a back porch");
        assertThat(picture("a.png").getRGB(384, 60)).isEqualTo(0xFFFFFFFF);
        assertThat(picture("a.png").getRGB(384, 250)).isEqualTo(0xFF000000);
    }

    private void join(String... parts) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("a.s16"))) {
            for (String part : parts) {
                succeed("generate --rate 13.5M -o @part.s16 " + part);
                Files.copy(folder.resolve("part.s16"), out);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ntsc", "secam", "pal-n"})
    void aChangeOfStandardIsFollowedAndTheVideoKeepsItsTime(String standard) throws IOException {
        join("--pattern black --duration 200ms", "--pattern bars75 --duration 400ms --standard " + standard);
        assertThat(succeed("decode @a.s16 --rate 13.5M -o @a.y4m"))
                .containsIgnoringCase("changes to " + standard + " at 0.2");
        assertThat(frames()).isBetween(14, 15);
        ffmpeg("-i a.y4m -vf select=gte(n\\,11) -frames:v 1 a.png");
        assertThat(barsError("a.png")).isLessThan(6);
    }

    @Test
    void colourMayStartLate() throws IOException {
        succeed("generate --standard pal-m --pattern bars75 --rate 13.5M --fields 12 --yc -o @grey.s16");
        join("--standard pal-m --pattern bars75 --fields 12");
        Files.write(folder.resolve("grey.s16"), bytes("a.s16").array(), StandardOpenOption.APPEND);
        Files.delete(folder.resolve("grey_chroma.s16"));
        succeed("decode @grey.s16 --frame 9 -o @a.png");
        assertThat(barsError("a.png")).isLessThan(3);
    }

    @Test
    void aLeaderAndFramesThatACutLosesAreTold() throws IOException {
        succeed("generate --pattern bars75 --rate 13.5M --fields 12 -o @b.s16");
        byte[] bars = bytes("b.s16").array();
        try (OutputStream out = Files.newOutputStream(folder.resolve("a.s16"))) {
            out.write(new byte[13_500_000]);
            out.write(bars, 0, 1728 * (4 * 625 + 500));
            out.write(bars);
        }
        assertThat(succeed("decode @a.s16 -o @a.y4m"))
                .contains("no video in its first 0.50 s", "1 frames are cut short");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pal --rate 13.5M", "pal --rate 40M", "ntsc", "ntsc --progressive", "secam"})
    void lockHoldsAtFifteenDecibels(String signal) throws IOException {
        succeed("generate --pattern bars75 --fields 24 --impair noise=15 -o @a.f32 --standard " + signal);
        assertThat(succeed("decode @a.f32 -o @a.y4m"))
                .containsIgnoringCase(": " + signal.split(" ", -1)[0])
                .doesNotContain("lost", "cut short", "changes");
        assertThat(frames()).isGreaterThanOrEqualTo(signal.endsWith("progressive") ? 23 : 11);
    }
}

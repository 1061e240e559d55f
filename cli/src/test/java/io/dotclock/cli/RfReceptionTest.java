package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.dotclock.testing.Bars;
import io.dotclock.testing.Tools;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The demodulator, on hacktv's signals. */
class RfReceptionTest extends RfCommandTest {
    /** The clip is at −12 dB. hacktv leaves out NICAM's line-up gain, and its pre-emphasis of A2 is a little low. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "i|2e6|false|system I with NICAM, with its vision carrier 2 MHz above the middle|-22.2",
                "g|1.234e6|true|system B/G with NICAM, with its vision carrier 1.234 MHz below the middle, mirrored|-24.5",
                "g --a2stereo|-2e6|false|system B/G with A2, with its vision carrier 2 MHz below the middle|-12.8"
            })
    void barsAndStereoComeFromEightBitsWhereverTheTunerWas(
            String mode, double hz, boolean mirrored, String found, double decibels) throws IOException {
        Tuned tuned = hacktv(mode, 16e6, 0.3).movedTo(hz);
        write("a.cs8", (mirrored ? tuned.swapped() : tuned).bytes(1, 0));
        assertThat(succeed("decode @a.cs8 -o @a.png -o @a.mkv"))
                .contains("inferred 16 MS/s", found)
                .doesNotContain("parity");
        assertThat(barsError("a.png")).isLessThan(3);
        assertStereo("a.mkv", decibels, 0.6);
    }

    @Test
    void mIsMonoNtsc() throws IOException {
        write("a.cs8", hacktv("m -l 0.9", 13.5e6, 0.3).movedTo(-1.9e6).bytes(1, 0));
        assertThat(succeed("decode @a.cs8 --rate 13.5M -o @a.png -o @a.mkv")).contains("system M,", "NTSC");
        assertThat(barsError("a.png")).isLessThan(6);
        assertThat(Heard.of(folder.resolve("a.mkv")).rightTone(1000, 0.1, 0.2)).isCloseTo(0.125, within(0.005));
    }

    @Test
    void lIsPositive() throws IOException {
        write("a.cs8", hacktv("l", 16e6, 0.3).movedTo(-2e6).swapped().bytes(1, 0));
        assertThat(succeed("decode @a.cs8 --rate 16M -o @a.mkv"))
                .contains("system L with NICAM", "mirrored")
                .doesNotContain("parity");
        assertStereo("a.mkv", -24.5, 0.3);
    }

    /** hacktv's source sets these, and its old A2 carrier is at 5,742,000 Hz. */
    @Test
    void theAnalyserFindsHacktvsOwnFigures() throws IOException {
        hacktv("g --a2stereo", 16e6, 0.3);
        JsonObject measurements = JsonParser.parseString(run("analyze @hacktv.cs16 --rate 16M --json --report @a.html")
                        .out())
                .getAsJsonObject()
                .getAsJsonObject("measurements");
        Map.of(
                        "rf_blanking_level",
                        76.0,
                        "modulation_depth",
                        80.0,
                        "sound_carrier_ratio",
                        13.5,
                        "a2_carrier_ratio",
                        20.5,
                        "a2_pilot_deviation",
                        1.25)
                .forEach((name, value) -> assertThat(
                                measurements.getAsJsonObject(name).get("value").getAsDouble())
                        .as(name)
                        .isCloseTo(value, within(0.15)));
        assertThat(measurements.getAsJsonObject("a2_carrier_error").get("value").getAsDouble())
                .isCloseTo(-187.5, within(15.0));
        assertThat(Files.readString(folder.resolve("a.html"))).contains("a2_pilot_deviation", "mask");
    }

    @Test
    void noiseIsToldAsNicamErrorsAndATunersSpikeIsRemoved() throws IOException {
        Tuned tuned = hacktv("g", 16e6, 0.2).movedTo(-2e6);
        Random random = new Random(1);
        write(
                "a.cs8",
                tuned.map(i -> 0.7 * tuned.iq()[i] + 900 * random.nextGaussian())
                        .bytes(1, 0));
        assertThat(succeed("decode @a.cs8 -o @a.mkv")).containsPattern("NICAM had [1-9]\\d* parity errors");
        write("b.cs8", tuned.map(i -> 0.5 * tuned.iq()[i] + 3000).bytes(1, 0));
        succeed("decode @b.cs8 -o @b.png");
        assertThat(barsError("b.png")).isLessThan(4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2400k|-0.7e6|holds only 1.9 MHz of the channel above its vision carrier, and so neither colour nor sound|false",
                "8000k|-1e6|holds only 5 MHz of the channel above its vision carrier, and so no sound|true"
            })
    void aNarrowRecordingGivesWhatItHasAndSaysWhy(String rate, double hz, String why, boolean colour)
            throws IOException {
        write("wide.cf32", hacktv("g", 16e6, 0.15).movedTo(hz).bytes(0, 0));
        Tools.run(folder, ("sox -V1 -t f32 -r 16000k -c 2 wide.cf32 -t u8 -r " + rate + " a.cu8").split(" ", -1));
        assertThat(succeed("decode @a.cu8 -o @a.png")).contains(why);
        assertThat(barsError("a.png") < 8).as("has its colours").isEqualTo(colour);
        BufferedImage picture = picture("a.png");
        assertThat(Bars.mean(picture::getRGB, 8, 36, 24, 576)).isGreaterThan(248);
        assertThat(Bars.mean(picture::getRGB, 8, 708, 24, 576)).isLessThan(6);
    }

    /** All at 10 MS/s, tuned to the middle of channel 36, as each program names and writes them. */
    @Test
    void eachProgramsFileOpensWithItsRateAndFrequency() throws IOException {
        write("wide.cf32", hacktv("g", 16e6, 0.12).movedTo(-2.75e6).bytes(0, 0));
        Tools.run(folder, "sox -V1 -t f32 -r 16000k -c 2 wide.cf32 -t s16 -r 10000k a.sigmf-data".split(" ", -1));
        Tuned tuned = Tuned.read(bytes("a.sigmf-data"), 10e6);
        Files.writeString(folder.resolve("a.sigmf-meta"), """
                {"global": {"core:datatype": "ci16_le", "core:sample_rate": 1e7, "core:version": "1.0.0"},
                 "captures": [{"core:sample_start": 0, "core:frequency": 594e6}]}""");
        write("gqrx_20260101_120000_594000000_10000000_fc.raw", tuned.bytes(0, 0));
        write("a.sdriq", sdriq(tuned.bytes(4, 0)));
        Map<String, String> waves = Map.of(
                "HackRF_20260101_120000Z_594000kHz_IQ.wav", "-b 8 %s",
                "SDRSharp_20260101_120000Z_594000000Hz_IQ.wav", "%s swap",
                "baseband_594000000Hz_12-00-00_01-01-2026.wav", "-e float -b 32 %s");
        for (Map.Entry<String, String> wave : waves.entrySet()) {
            Tools.run(
                    folder,
                    ("sox -V1 -t s16 -r 10000k -c 2 a.sigmf-data " + String.format(wave.getValue(), wave.getKey()))
                            .split(" ", -1));
        }
        for (String name : Stream.concat(
                        waves.keySet().stream(),
                        Stream.of("a.sigmf-meta", "a.sdriq", "gqrx_20260101_120000_594000000_10000000_fc.raw"))
                .toList()) {
            assertThat(succeed("decode @" + name + " -o @a.png"))
                    .contains("system B/G with NICAM, with its vision carrier at 591.25 MHz")
                    .doesNotContain("inferred", "damaged");
            assertThat(barsError("a.png")).as(name).isLessThan(4);
        }
    }

    private static byte[] sdriq(byte[] samples) {
        ByteBuffer file = ByteBuffer.allocate(32 + samples.length).order(ByteOrder.LITTLE_ENDIAN);
        file.putInt(10_000_000).putLong(594_000_000).putLong(0).putInt(24).putInt(0);
        CRC32 checksum = new CRC32();
        checksum.update(file.array(), 0, 28);
        return file.putInt((int) checksum.getValue()).put(samples).array();
    }

    @Test
    void textGoesOverAChannelAndItsSoundIsKept() throws IOException {
        hacktv("i", 16e6, 0.3);
        succeed("generate --cvin @hacktv.cs16 --rate 16M --text A -o @a.png -o @a.mkv");
        assertThat(barsError("a.png")).isLessThan(3);
        assertStereo("a.mkv", -22.2, 0.3);
    }

    @Test
    void noiseHoldsNoChannel() throws IOException {
        byte[] noise = new byte[3_000_000];
        new Random(1).nextBytes(noise);
        write("a.cs8", noise);
        assertRefused("decode @a.cs8 -o @a.png", "found no television channel");
    }
}

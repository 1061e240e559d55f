package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.testing.Bars;
import java.awt.image.BufferedImage;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The modulator from the command line, through the demodulator that {@link RfReceptionTest} proves. */
class RfTransmissionTest extends RfCommandTest {
    @ParameterizedTest
    @CsvSource({"i, nicam, cs8", "g, nicam, cs16", "b, a2, cu8", "k, a2, cf32", "d, nicam, sigmf-data", "l, nicam, cs16"
    })
    void aClipComesBackWithItsColoursAndBothSides(String system, String stereo, String suffix) throws IOException {
        makeBarsClip();
        succeed("generate --input @bars.mkv --duration 0.2s --rf " + system + " --stereo " + stereo + " -o @a."
                + suffix);
        assertThat(succeed("decode @a." + suffix + " -o @a.png -o @a.mkv")).doesNotContain("parity");
        assertThat(barsError("a.png")).isLessThan(suffix.endsWith("8") ? 8 : 4);
        assertStereo("a.mkv", -12, 0.2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"i --stereo nicam", "g --stereo a2", "l"})
    void soundStaysInStep(String system) throws IOException {
        ffmpeg(Clapper.inputs("25", 0.8) + "-c:v ffv1 -c:a pcm_s16le clap.mkv");
        succeed("generate --input @clap.mkv --rf " + system + " -o @a.cs8");
        succeed("play @a.cs8 --rate 16M -o @a.y4m --sound-out @a.wav");
        assertThat(Heard.of(folder.resolve("a.wav")).beeps())
                .singleElement()
                .satisfies(at -> assertThat(at).isCloseTo(0.48, within(0.001)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"g --stereo a2", "i --stereo nicam", "k", "l --stereo nicam", "m", "n"})
    void everyRfMeasurementPasses(String system) {
        succeed("generate --pattern bars75 --sound tone --duration 0.2s --rf " + system
                + " --frequency 591.25M -o @a.sigmf-data");
        String report = run("analyze @a.sigmf-meta").out();
        assertThat(report.substring(0, report.indexOf("Line timing")))
                .contains("591.250000 MHz", "lower_sideband")
                .doesNotContain("FAIL", "CAUTION");
    }

    @Test
    void aRecordingCanBeSent() {
        succeed("generate --pattern bars75 --fields 6 -o @a.wav");
        succeed("play @a.wav --rf i -o @a.cs16");
        succeed("decode @a.cs16 -o @a.png");
        assertThat(barsError("a.png")).isLessThan(2);
    }

    @Test
    void mistuningMovesTheCarrierAndAGhostLiesToTheRight() throws IOException {
        draw("bar.png", 768, 576, (x, y) -> x / 24 == 12 ? 0xFFFFFFFF : 0xFF000000);
        succeed(
                "generate --input @bar.png --fields 6 --rf i --impair mistune=-300,ghost=20,ghost-delay=10us -o @a.cs16");
        assertThat(succeed("decode @a.cs16 -o @a.png")).contains("0.3 MHz below the middle");
        BufferedImage picture = picture("a.png");
        // 10 µs is 148 pixels, and the ghost is a fifth of the bar.
        assertThat((Bars.mean(picture::getRGB, 8, 442, 12, 576) - Bars.mean(picture::getRGB, 8, 500, 12, 576))
                        / Bars.mean(picture::getRGB, 8, 294, 12, 576))
                .isCloseTo(0.2, within(0.03));
    }

    @Test
    void aCompositeSignalWithTheNameOfIqStillOpens() {
        assertThat(succeed("generate --pattern bars75 --fields 4 -o @a.cs8")).contains("for RF, add --rf");
        succeed("decode @a.cs8 -o @a.png");
        assertThat(barsError("a.png")).isLessThan(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--rf i --stereo nicam --rate 13.5M -o @a.cs8|needs 13.832 MS/s; give --rate 16M",
                "--rf i -o hackrf|give --rf-channel or --frequency",
                "--rf i -o soapy|give --rf-channel or --frequency",
                "--rf i -o fl2k|give --rf-channel or --frequency",
                "--rf m --standard pal -o @a.cs8|too narrow for PAL",
                "--rf i --stereo a2 -o @a.cs8|system I has no A2",
                "--rf i --yc -o @a.cs8|leave out --yc",
                "--rf i --rf-channel 36 --frequency 600M -o @a.cs8|only one of",
                "--rf i --fields 2 -o @a.wav|no target takes --rf",
                "--stereo nicam -o @a.wav|--stereo is for --rf",
                "--impair ghost=10 --fields 2 -o @a.wav|need --rf",
                "--rf i --rf-channel 36 --tx-gain 60 -o hackrf|0 to 47 dB"
            })
    void whatCannotBeSentIsRefused(String options, String cause) {
        assertRefused("generate " + options, cause);
        assertThat(folder).isEmptyDirectory();
    }
}

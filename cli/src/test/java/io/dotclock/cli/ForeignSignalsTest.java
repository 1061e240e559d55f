package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.dotclock.testing.Bars;
import io.dotclock.testing.Tools;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.CharBuffer;
import java.nio.ShortBuffer;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Signals that Dotclock did not make. */
class ForeignSignalsTest extends CommandTest {
    static Path capture(String name) {
        String folder = System.getenv("DOTCLOCK_CAPTURES");
        assumeTrue(folder != null, "DOTCLOCK_CAPTURES does not name a folder of real captures");
        return Path.of(folder, name + ".tbc");
    }

    private String decodeCapture(String name) {
        return succeed("decode " + capture(name).toString().replace(' ', '~') + " -o @a.png");
    }

    @ParameterizedTest
    @CsvSource({"pal, 16000000, PAL", "pal, 13500000, PAL", "ntsc, 13500000, NTSC", "525pal, 13500000, PAL-M"})
    void hacktvsBarsComeOutWithinThreeCodes(String mode, long rateHz, String standard) throws IOException {
        Tools.require("hacktv");
        Tools.run(
                folder,
                "sh",
                "-c",
                "hacktv -m " + mode + " -s " + rateHz + " -o - test:colourbars | head -c 4000000 >a.s16");
        assertThat(succeed("decode @a.s16 -o @a.png")).contains("inferred " + rateHz, ": " + standard + ",");
        assertThat(barsError("a.png")).isLessThan(3);
    }

    /** SMPTE bars have seven colours; the PAL capture's are a little wider than the picture. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"pal_composite|PAL,|0.11|0.195", "ntsc_svideo|Y/C|0.214|0.143"})
    void capturedBarsHaveTheirHues(String name, String description, double yellowAt, double barWidth) {
        assertThat(decodeCapture(name)).contains(description);
        BufferedImage picture = picture("a.png");
        int[] primaries = {0b110, 0b011, 0b010, 0b101, 0b100};
        for (int bar = 0; bar < primaries.length; bar++) {
            for (int component = 0; component < 3; component++) {
                double mean = Bars.mean(
                        picture::getRGB,
                        8 * component,
                        (yellowAt + bar * barWidth) * picture.getWidth() - 10,
                        20,
                        picture.getHeight());
                assertThat(mean).isCloseTo((primaries[bar] >> component & 1) * 200, within(35.0));
            }
        }
    }

    /**
     * In the file, white lies 36,050 codes above blanking and the broad pulses 15,040 below: 719 mV. The clipped pilot
     * tone on the line syncs would make that a third more.
     */
    @Test
    void aLaserDiscsPilotToneDoesNotUpsetTheGain() throws IOException {
        succeed("play " + capture("pal_composite_ld").toString().replace(' ', '~') + " -o @a.tbc");
        CharBuffer codes = bytes("a.tbc").asCharBuffer();
        double white = IntStream.range(400, 800)
                .map(i -> codes.get(100 * 1135 + i))
                .average()
                .orElseThrow();
        assertThat((white - 16_384) / 53.76).isCloseTo(719, withinPercentage(4));
    }

    @Test
    void aBlackLaserDiscIsBlackAndTakesText() throws IOException {
        assertThat(decodeCapture("ntsc_composite_ld")).contains("NTSC,");
        assertThat(Bars.mean(picture("a.png")::getRGB, 8, 50, 540, 480)).isLessThan(5);
        String disc = capture("ntsc_composite_ld").toString().replace(' ', '~');
        succeed("play " + disc + " -o @plain.s16");
        assertThat(succeed("generate --cvin " + disc + " --text {block} --blanking character -o @text.s16"))
                .hasLineCount(1);
        ShortBuffer plain = bytes("plain.s16").asShortBuffer();
        ShortBuffer text = bytes("text.s16").asShortBuffer();
        assertThat(IntStream.range(0, plain.limit())
                        .filter(i -> plain.get(i) != text.get(i))
                        .map(i -> i / 910)
                        .distinct())
                .hasSize(4 * 18);
    }
}

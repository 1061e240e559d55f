package io.dotclock.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.testing.Scope;
import io.dotclock.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tube off screen, with no display. */
class TubeIT extends CommandTest {
    private Light shoot(String options) {
        succeed("generate " + options + " -o @tube.png");
        return new Light(picture("tube.png"));
    }

    private static final String GREY = "--background grey --standard ntsc ";

    @Test
    void theFlatPresetShowsTheDecodedColours() {
        shoot("--pattern bars75 --crt flat --size 768x576");
        assertThat(barsError("tube.png")).isLessThan(2);
    }

    @Test
    void aDarkLineIsNarrowerThanABrightOne() {
        Light bars = shoot("--pattern bars75 --progressive --crt monitor --mask none --size 1440x1080");
        double[] white = bars.column(0.09, 0.45, 0.005, 0.1);
        double[] green = bars.column(0.43, 0.45, 0.005, 0.1);
        assertThat(Light.ripple(green, Light.pitch(green))[0])
                .isGreaterThan(1.2 * Light.ripple(white, Light.pitch(white))[0]);
    }

    @ParameterizedTest
    @CsvSource({
        "slot,641x481",
        "slot,960x720",
        "slot,1219x914",
        "shadow,677x508",
        "shadow,1280x960",
        "grille,333x250",
        "grille,2560x1920"
    })
    void nothingBeatsWithThePixels(String mask, String size) {
        Light grey = shoot(GREY + "--progressive --crt tv --mask " + mask + " --size " + size);
        int width = grey.image().getWidth();
        // Slow ripples are what the eye takes for moiré. The strip holds a whole number of triads.
        for (double left : new double[] {0.1, 0.45}) {
            double[] column = grey.column(left, 0.1, 36.0 / width, 0.8);
            for (double period = Math.max(7, width / 250.0); period < column.length / 4.0; period *= 1.02) {
                assertThat(Light.ripple(column, period)[0])
                        .as("a ripple of %.1f rows", period)
                        .isLessThan(0.02);
            }
        }
        double[] rgb = grey.mean(0.45, 0.4, 36.0 / width, 0.2);
        assertThat(rgb[0] / rgb[1]).isCloseTo(1, within(0.02));
        assertThat(rgb[2] / rgb[1]).isCloseTo(1, within(0.02));
    }

    @ParameterizedTest
    @CsvSource({"--progressive,0", "--yc,180"})
    void interlacedLinesChangePlacesFromFieldToField(String scanning, double degrees) throws IOException {
        succeed("generate " + GREY + scanning + " --fields 7 --crt monitor --mask none --size 1280x960 -o @film.y4m");
        assertThat(new String(bytes("film.y4m").array(), 0, 60, US_ASCII))
                .contains("W1280 H960", "Ip", degrees == 0 ? "F1125000:18733" : "F60000:1001");
        Tools.run(folder, "ffmpeg", "-i", "film.y4m", "%d.png");
        assertThat(folder.resolve("7.png")).exists();
        assertThat(folder.resolve("8.png")).doesNotExist();
        double[] one = new Light(picture("4.png")).column(0.45, 0.45, 0.1, 0.1);
        double[] next = new Light(picture("5.png")).column(0.45, 0.45, 0.1, 0.1);
        double pitch = Light.pitch(one);
        assertThat(Light.ripple(one, pitch)[0]).isGreaterThan(0.15);
        assertThat(Math.abs(Scope.degreesApart(Light.ripple(one, pitch)[1], Light.ripple(next, pitch)[1])))
                .isCloseTo(degrees, within(10.0));
    }

    @Test
    void phosphorGlowsOnAfterThePictureHasGone() throws IOException {
        succeed("generate --pattern bars100 --fields 4 -o @bars.s16");
        succeed("generate --pattern black --fields 8 -o @cut.s16");
        byte[] cut = bytes("cut.s16").array();
        bytes("bars.s16").get(cut, 0, cut.length / 2);
        Files.write(folder.resolve("cut.s16"), cut);
        succeed("decode @cut.s16 --crt mono --size 320x240 -o @film.y4m");
        Tools.run(folder, "ffmpeg", "-i", "film.y4m", "%d.png");
        double[] light = IntStream.rangeClosed(4, 8)
                .mapToDouble(field -> new Light(picture(field + ".png")).mean(0.1, 0.4, 0.1, 0.2)[1])
                .toArray();
        for (int i = 1; i < light.length; i++) {
            assertThat(light[i]).isLessThan(0.9 * light[i - 1]);
        }
    }

    @Test
    void lightSpillsIntoTheDarkAndTheCornersAreRound() {
        Light tube = shoot("--pattern black --text {block}{block} --size 4 --align centre --valign middle --crt tv");
        assertThat(tube.mean(0.45, 0.33, 0.1, 0.02)[1]).isGreaterThan(2 * tube.mean(0.1, 0.33, 0.1, 0.02)[1]);
        assertThat(tube.mean(0, 0, 0.02, 0.02)[1]).isZero();
        assertThat(tube.mean(0.02, 0.49, 0.02, 0.02)[1]).isPositive();
    }

    /** Noise takes the guns through every level just above cut-off. */
    @Test
    void noiseOnBlackStaysDark() {
        double[] light = shoot("--pattern black --impair noise=50 --crt tv --size 160x120")
                .mean(0.3, 0.3, 0.4, 0.4);
        assertThat(light).containsExactly(new double[] {0, 0, 0}, within(0.003));
    }

    @Test
    void withoutSyncTheTubeShowsSnow() {
        assertThat(shoot("--pattern black --impair noise=0 --crt tv").mean(0.3, 0.3, 0.4, 0.4)[1])
                .isGreaterThan(0.03);
    }

    @Test
    void aWideFilmHasBlackBesideTheTube() throws IOException {
        succeed("generate --pattern bars75 --fields 4 --crt flat --size 1280x720 -o @wide.mp4");
        Tools.run(folder, "ffmpeg", "-i", "wide.mp4", "-vf", "crop=960:720", "-frames:v", "1", "wide.png");
        assertThat(barsError("wide.png")).isLessThan(4);
    }

    @ParameterizedTest
    @CsvSource({
        "--size 800x600 -o @a.png, add --crt",
        "--crt tv --size 9x9 -o @a.png, 32 to 4096",
        "--crt tv --size big -o @a.png, neither",
        "--crt tv --size 641x480 --fields 2 -o @a.mp4, even",
        "--crt plasma -o @a.png, 'tv, monitor'"
    })
    void mistakesAreNamed(String options, String cause) {
        Tools.require("ffmpeg");
        assertRefused("generate " + options, cause);
    }
}

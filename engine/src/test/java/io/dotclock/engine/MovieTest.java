package io.dotclock.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.dsp.Ratio;
import io.dotclock.picture.ColourMatrix;
import io.dotclock.picture.Framing;
import io.dotclock.picture.Movie;
import io.dotclock.picture.MovieFormat;
import io.dotclock.signal.Standard;
import io.dotclock.testing.Figures;
import io.dotclock.testing.Scope;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The encoder and its timing, on movies that are formulas. */
class MovieTest {
    private static final Framing PLAIN = new Framing(Framing.Fit.STRETCH, false, false);

    /** Gives an 8-bit code, which need not be whole, at a place counted in pixels from the middle of the first. */
    private interface Formula {
        double code(long frame, int plane, double x, int row);
    }

    private static MovieFormat format(
            int width, int height, int pixelsAcross, boolean cosited, MovieFormat.Scan scan, Ratio rateHz) {
        return new MovieFormat(
                width,
                height,
                1,
                new MovieFormat.Colours(ColourMatrix.BT601, false, pixelsAcross, 1, cosited),
                scan,
                rateHz);
    }

    private static Movie movie(MovieFormat format, long frames, Formula formula) {
        return new Movie() {
            private long present;

            @Override
            public MovieFormat format() {
                return format;
            }

            @Override
            public boolean advanceTo(long frame) {
                present = frame;
                return frame < frames;
            }

            @Override
            public void row(int plane, int row, int[] into) {
                int step = plane == 0 ? 1 : format.colours().pixelsAcross();
                for (int x = 0; x < format.widthOf(plane); x++) {
                    into[x] = (int) Math.round(256
                            * formula.code(
                                    present,
                                    plane,
                                    x * step + (format.colours().cosited() ? 0 : (step - 1) / 2.0),
                                    row));
                }
            }
        };
    }

    private static Generator.Builder still(
            Standard standard, int width, int pixelsAcross, boolean cosited, Framing framing, Formula formula) {
        return Generator.builder(standard)
                .movie(
                        movie(
                                format(width, 576, pixelsAcross, cosited, MovieFormat.Scan.PROGRESSIVE, null),
                                1,
                                formula),
                        framing)
                .fields(1);
    }

    /** The peak to peak of a wave of 100 codes in one plane, as it comes out on line 101 of PAL. */
    private static double response(int width, int pixelsAcross, int plane, double mhz, Framing framing) {
        Scope scope = Scope.of(still(
                        Standard.PAL,
                        width,
                        pixelsAcross,
                        true,
                        framing,
                        (frame, p, x, row) ->
                                128 + (p == plane ? 50 * Math.sin(2 * Math.PI * mhz * 52 * x / width) : 0))
                .rateHz(Ratio.of(27_000_000))
                .build());
        return plane == 0
                ? scope.wave(mhz * 1e6, 6414, 6460).peakToPeakMv() / (700 * 100 / 219.0)
                : scope.wave(4_433_618.75 + mhz * 1e6, 6414, 6460).peakToPeakMv()
                        / (700 * 50 / 224.0 * 1.772 * 0.492111);
    }

    @ParameterizedTest
    @CsvSource({"720,2", "720,1", "1920,2", "1920,1"})
    void chromaIsLimitedAsTheStandardsAskAndLumaIsNot(int width, int pixelsAcross) {
        assertThat(response(width, pixelsAcross, 1, 0.2, PLAIN)).isCloseTo(1, within(0.02));
        assertThat(response(width, pixelsAcross, 1, 1.3, PLAIN)).isBetween(Math.pow(10, -2 / 20.0), 1.02);
        assertThat(response(width, pixelsAcross, 1, 3.6, PLAIN)).isLessThan(0.1);
        assertThat(response(width, pixelsAcross, 1, 4, PLAIN)).isLessThan(0.1);
        assertThat(response(width, pixelsAcross, 0, 2, PLAIN)).isCloseTo(1, within(0.025));
        assertThat(response(width, pixelsAcross, 0, 4.43, PLAIN)).isBetween(0.89, 1.03);
    }

    @Test
    void theNotchTakesOutOnlyTheSubcarriersNeighbourhood() {
        Framing notched = new Framing(Framing.Fit.STRETCH, false, true);
        assertThat(response(720, 2, 0, 4.43, notched)).isLessThan(0.02);
        assertThat(response(720, 2, 0, 2, notched)).isGreaterThan(0.95);
    }

    @ParameterizedTest
    @CsvSource({
        "720,2,true,17734475",
        "720,2,false,13500000",
        "320,2,false,17735845",
        "1920,1,true,12000000",
        "720,4,true,40000000"
    })
    void chromaCoincidesWithLumaAndBothLieWhereThePixelsDo(int width, int pixelsAcross, boolean cosited, long rateHz) {
        Generator generator = still(
                        Standard.PAL,
                        width,
                        pixelsAcross,
                        cosited,
                        PLAIN,
                        (frame, plane, x, row) -> (plane == 0 ? 16 : 128)
                                + 80 * Math.exp(-Math.pow(((x + 0.5) / width - 0.4) * 52 / 2, 2)))
                .rateHz(Ratio.of(rateHz))
                .separateYc(true)
                .build();
        short[][] samples = Scope.readAll(generator);
        for (short[] channel : samples) {
            double moment = 0;
            double energy = 0;
            for (int i = (int) (6420e-6 * rateHz); i < 6445e-6 * rateHz; i++) {
                moment += (double) channel[i] * channel[i] * i;
                energy += (double) channel[i] * channel[i];
            }
            assertThat(moment / energy / rateHz * 1e6 - 6400).isCloseTo(10.5 + 0.4 * 52, within(0.002));
        }
    }

    /** The codes are BT.601's and BT.709's for 75% yellow, and the result is EBU bars'. */
    @ParameterizedTest
    @CsvSource({"false,false,161.53,44.0,141.66", "true,false,168.39,44.0,135.70", "false,true,169.45,32.375,143.55"})
    void everyCodingGivesTheSameColour(boolean bt709, boolean fullRange, double y, double cb, double cr) {
        MovieFormat format = new MovieFormat(
                64,
                48,
                1,
                new MovieFormat.Colours(bt709 ? ColourMatrix.BT709 : ColourMatrix.BT601, fullRange, 2, 2, true),
                MovieFormat.Scan.PROGRESSIVE,
                null);
        Scope scope = Scope.of(Generator.builder(Standard.PAL)
                .movie(movie(format, 1, (frame, plane, x, row) -> new double[] {y, cb, cr}[plane]), PLAIN)
                .fields(1)
                .build());
        for (int line = 100; line <= 101; line++) {
            Scope.Wave wave = scope.wave(4_433_618.75, 64 * (line - 1) + 15, 64 * (line - 1) + 58);
            assertThat(wave.levelMv()).isCloseTo(465.2, within(0.3));
            assertThat(wave.peakToPeakMv()).isCloseTo(469.7, within(0.4));
            assertThat(wave.degrees()).isCloseTo(line % 2 == 0 ? -167.08 : 167.08, within(0.1));
        }
    }

    @Test
    void coloursOutsideTheGamutNeverPassForSync() {
        Scope scope = Scope.of(still(Standard.PAL, 64, 1, true, PLAIN, (frame, plane, x, row) -> plane == 0 ? 0 : 255)
                .build());
        assertThat(scope.between(6410, 6463).min().orElseThrow()).isGreaterThan(-270);
    }

    @Test
    void theFlickerFilterSharesAThinLineBetweenTheFields() {
        Scope scope = Scope.of(still(
                        Standard.PAL,
                        64,
                        1,
                        true,
                        new Framing(Framing.Fit.STRETCH, true, false),
                        (frame, plane, x, row) -> plane > 0 ? 128 : row == 100 ? 235 : 16)
                .fields(2)
                .build());
        assertThat(IntStream.of(73, 385, 386)
                        .mapToDouble(line -> scope.at(64 * (line - 1) + 30))
                        .toArray())
                .containsExactly(new double[] {350, 175, 175}, within(0.3));
    }

    @ParameterizedTest
    @CsvSource({
        "PAL,24000,1001",
        "PAL,25,1",
        "PAL,30,1",
        "PAL,50,1",
        "PAL,60,1",
        "NTSC,24000,1001",
        "NTSC,25,1",
        "NTSC,60000,1001"
    })
    void tenMinutesKeepTheirLength(Standard standard, long numerator, long denominator) {
        long frames = 600 * numerator / denominator;
        Generator generator = Generator.builder(standard)
                .rateHz(Ratio.of(12_000_000))
                .movie(
                        movie(
                                format(8, 8, 1, true, MovieFormat.Scan.PROGRESSIVE, new Ratio(numerator, denominator)),
                                frames,
                                (frame, plane, x, row) -> 128),
                        PLAIN)
                .build();
        generator.seek(599L * 12_000_000);
        assertThat(599 + Scope.readAll(generator)[0].length / 12e6)
                .isCloseTo((double) frames * denominator / numerator, within(0.0101));
    }

    /** Each picture's brightness is the order in which it was taken. */
    @ParameterizedTest
    @CsvSource({
        "PAL,PROGRESSIVE,25,0 0 1 1 2 2 3 3", "PAL,PROGRESSIVE,50,0 1 2 3 4 5 6 7",
                "NTSC,PROGRESSIVE,60,0 1 2 3 4 5 6 7", "NTSC,PROGRESSIVE,24,0 0 1 1 1 2 2 3",
        "PAL,TOP_FIRST,25,0 1 2 3 4 5 6 7", "PAL,BOTTOM_FIRST,25,0 0 1 2 3 4 5 6", "NTSC,TOP_FIRST,25,0 1 2 2 3 4 5 6",
                "PAL,BOTTOM_FIRST,30,0 1 3 4 5 6 7 9"
    })
    void fieldsShowPicturesInTheOrderTaken(Standard standard, MovieFormat.Scan scan, int rateHz, String expected) {
        Formula order = (frame, plane, x, row) -> plane > 0
                ? 128
                : 16
                        + 20
                                * (scan == MovieFormat.Scan.PROGRESSIVE
                                        ? frame
                                        : 2 * frame + (scan == MovieFormat.Scan.TOP_FIRST ? row % 2 : 1 - row % 2));
        Scope scope = Scope.of(Generator.builder(standard)
                .movie(movie(format(16, 576, 1, true, scan, Ratio.of(rateHz)), 99, order), PLAIN)
                .fields(8)
                .build());
        Figures figures = Figures.of(standard);
        double blackMv = standard == Standard.NTSC ? 53.57 : 0;
        double stepMv = ((standard == Standard.NTSC ? 714.29 : 700) - blackMv) * 20 / 219;
        assertThat(IntStream.range(0, 8)
                        .mapToDouble(field ->
                                (scope.at(figures.startUs(field * figures.lines() / 2 + 100) + 30) - blackMv) / stepMv)
                        .toArray())
                .containsExactly(
                        Stream.of(expected.split(" ", -1))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(0.01));
    }
}

package io.dotclock.receiver;

import static org.assertj.core.api.Assertions.assertThat;

import io.dotclock.engine.Generator;
import io.dotclock.engine.TestPattern;
import io.dotclock.signal.Signal;
import io.dotclock.signal.Standard;
import io.dotclock.testing.Bars;
import io.dotclock.testing.Faults;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ThreeDTest {
    private static List<Picture> decode(Signal signal, Separation separation) {
        Decoder decoder = Decoder.builder(signal).separation(separation).build();
        return Stream.generate(decoder::next)
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
    }

    private static List<Picture> decode(Standard standard, double[] signal, Separation separation) {
        return decode(Faults.recording(standard, Faults.samples(signal)), separation);
    }

    private static double barsError(Picture picture) {
        return Bars.worstError(picture.width(), picture.height(), picture::rgb);
    }

    private static double meanError(Scene scene, Picture picture) {
        return scene.errors(picture, 200, 150, 160).average().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"PAL, 1", "PAL, 2", "PAL, 7", "PAL_M, 4", "PAL_N, 4", "NTSC, 2", "NTSC, 9", "PAL_60, 4", "NTSC_443, 4"})
    void everyFrameOfBarsComesBack(Standard standard, int fields) {
        assertThat(decode(
                        Generator.builder(standard)
                                .pattern(TestPattern.BARS75)
                                .fields(fields)
                                .build(),
                        Separation.THREE_D))
                .hasSize(Math.max(1, fields / 2))
                .allSatisfy(picture -> assertThat(barsError(picture)).isLessThan(1));
    }

    /** Slanting stripes near the subcarrier's frequency, over colour that changes downwards: no line decoder parts them. */
    @ParameterizedTest
    @CsvSource({"PAL, 0", "PAL, 0.2", "PAL_M, 0", "NTSC, 0"})
    void fineDetailStaysApartFromColour(Standard standard, double pixelsPerField) {
        Scene scene = (x, row, field) -> new double[] {
            0.5 + 0.15 * Math.sin(2 * Math.PI * (0.26 * (x - pixelsPerField * field) + 0.15 * row)),
            0.08 * Math.sin(row / 7.0),
            0.1 * Math.cos(row / 9.0 + x / 30)
        };
        double[] signal = scene.signal(standard, 5, 0);
        assertThat(decode(standard, signal, Separation.THREE_D))
                .hasSize(5)
                .allSatisfy(picture -> assertThat(meanError(scene, picture)).isLessThan(5));
        assertThat(meanError(scene, decode(standard, signal, Separation.COMB).get(2)))
                .isGreaterThan(15);
    }

    /** The patch is as bright as the grey around it, so luma gives no hint that it has moved. It is 55 codes off grey. */
    @ParameterizedTest
    @EnumSource(
            value = Standard.class,
            names = {"PAL", "NTSC"})
    void aPatchOfColourThatJumpsLeavesNoTrail(Standard standard) {
        int frames = 7;
        Scene scene = (x, row, field) -> {
            int left = 40 + 60 * (field / 2);
            double inside = row >= 200 && row < 260 ? Math.max(0, Math.min(1, (30 - Math.abs(x - left - 30)) / 8)) : 0;
            return new double[] {0.45, -0.12 * inside, 0.3 * inside};
        };
        List<Picture> pictures = decode(standard, scene.signal(standard, frames, 0), Separation.THREE_D);
        assertThat(pictures).hasSize(frames);
        for (Picture picture : pictures) {
            for (int place = 0; place < frames; place++) {
                assertThat(scene.errors(picture, 55 + 60 * place, 215, 30).max().orElseThrow())
                        .as("frame %d, where the patch is in frame %d", picture.number(), place)
                        .isLessThan(place == picture.number() ? 3 : 1);
            }
        }
    }

    /** PAL turns an error of phase into a loss of saturation, by its cosine. */
    @Test
    void anErrorOfPhaseMakesNeitherBarsNorDotsInPal() {
        Scene sent = (x, row, field) -> new double[] {0.5, 0.15, 0.2};
        double kept = Math.cos(Math.toRadians(20));
        Scene seen = (x, row, field) -> new double[] {0.5, 0.15 * kept, 0.2 * kept};
        Picture picture = decode(Standard.PAL, sent.signal(Standard.PAL, 3, 20), Separation.THREE_D)
                .get(1);
        assertThat(seen.errors(picture, 200, 150, 160).max().orElseThrow()).isLessThan(2);
    }

    /** With a frame cut out, the subcarrier of the next is not inverted, and combing with it would take all colour away. */
    @ParameterizedTest
    @EnumSource(
            value = Standard.class,
            names = {"PAL", "NTSC"})
    void anEditAndALossOfSyncSpoilNoOtherFrame(Standard standard) {
        double[] bars = Faults.source(standard, TestPattern.BARS75, false, 16);
        int frame = bars.length / 8;
        double[] edited = Faults.join(Arrays.copyOf(bars, 2 * frame), Arrays.copyOfRange(bars, 3 * frame, bars.length));
        Arrays.fill(edited, 4 * frame + frame / 8, 4 * frame + frame / 4, 0);
        List<Picture> pictures = decode(standard, edited, Separation.THREE_D);
        assertThat(pictures).extracting(Picture::isWhole).containsExactly(true, true, true, true, false, true, true);
        assertThat(pictures)
                .filteredOn(Picture::isWhole)
                .allSatisfy(picture -> assertThat(barsError(picture)).isLessThan(1.5));
    }
}

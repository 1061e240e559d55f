package io.dotclock.receiver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.dsp.Ratio;
import io.dotclock.engine.Generator;
import io.dotclock.engine.TestPattern;
import io.dotclock.signal.Signal;
import io.dotclock.signal.Standard;
import io.dotclock.testing.Bars;
import io.dotclock.testing.Faults;
import io.dotclock.testing.Figures;
import io.dotclock.testing.Scope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DecoderTest {
    private final List<int[][]> frames = new ArrayList<>();
    private final List<Boolean> wholes = new ArrayList<>();

    private void decode(Signal signal, Separation separation) {
        Decoder decoder = Decoder.builder(signal).separation(separation).build();
        for (Optional<Picture> next = decoder.next(); next.isPresent(); next = decoder.next()) {
            Picture picture = next.get();
            assertThat(picture.rgb()[picture.width() + 2]).isEqualTo(picture.rgb(2, 1));
            frames.add(IntStream.range(0, picture.height())
                    .mapToObj(y -> IntStream.range(0, picture.width())
                            .map(x -> picture.rgb(x, y))
                            .toArray())
                    .toArray(int[][]::new));
            wholes.add(picture.isWhole());
        }
    }

    private void decode(Standard standard, double[] signal) {
        decode(Faults.recording(standard, Faults.samples(signal)), Separation.COMB);
    }

    private static double barsError(int[][] frame) {
        return Bars.worstError(frame[0].length, frame.length, (x, y) -> frame[y][x]);
    }

    @ParameterizedTest
    @EnumSource(value = Standard.class, mode = EnumSource.Mode.EXCLUDE, names = "SECAM")
    void barsComeBackInEveryStandardSeparationAndScanning(Standard standard) {
        Supplier<Generator.Builder> bars =
                () -> Generator.builder(standard).pattern(TestPattern.BARS75).fields(4);
        decode(bars.get().build(), Separation.COMB);
        decode(bars.get().rateHz(Ratio.of(13_500_000)).build(), Separation.NOTCH);
        decode(bars.get().rateHz(Ratio.of(40_000_000)).separateYc(true).build(), Separation.COMB);
        decode(bars.get().progressive(true).build(), Separation.COMB);
        decode(bars.get().fields(1).build(), Separation.COMB);
        assertThat(frames.stream().map(DecoderTest::barsError))
                .hasSize(2 + 2 + 2 + 4 + 1)
                .allMatch(error -> error < 1);
    }

    /** Noise is cut off at black and white, which moves the mean of a bar by itself. */
    @ParameterizedTest
    @CsvSource({
        "noise, 12",
        "hum, 2",
        "tilt, 4",
        "fast, 1",
        "slow, 1",
        "jitter, 3",
        "wow, 1",
        "head switch, 1",
        "heterodyne, 1",
        "late, 1"
    })
    void poorSignalsKeepLockAndColour(String fault, double codes) {
        for (Standard standard : List.of(Standard.PAL, Standard.NTSC)) {
            double[] bars = Faults.source(standard, TestPattern.BARS75, false, 7);
            double fieldLines = Figures.of(standard).lines() / 2.0;
            decode(
                    standard,
                    switch (fault) {
                        case "noise" -> Faults.noise(bars, 25);
                        case "hum" -> Faults.hum(Faults.map(bars, i -> 0.8 * bars[i]), 150);
                        case "tilt" -> Faults.acCoupled(bars, 160);
                        case "fast" -> Faults.warped(bars, i -> i / 1350.0);
                        case "slow" -> Faults.warped(bars, i -> -i / 1350.0);
                        case "jitter" -> Faults.jittered(bars, standard, Faults.randomUs(0.08));
                        case "wow" -> Faults.warped(bars, i -> 0.3 * Math.sin(2 * Math.PI * 200 * i / Faults.RATE_HZ));
                        case "head switch" ->
                            Faults.jittered(
                                    bars,
                                    standard,
                                    Faults.map(new double[3000], line -> line % fieldLines > fieldLines - 12 ? 4 : 0));
                        case "heterodyne" -> homeRecording(standard);
                        default ->
                            Faults.join(
                                    Faults.noise(new double[3_000_000], 15),
                                    Arrays.copyOfRange(bars, 123_456, bars.length));
                    });
        }
        assertThat(wholes).hasSize(fault.equals("late") ? 4 : 6).containsOnly(true);
        assertThat(frames.stream().map(DecoderTest::barsError)).allMatch(error -> error < codes);
    }

    /** Luma that jitters under chroma that keeps crystal time. */
    private static double[] homeRecording(Standard standard) {
        short[][] yc = Scope.readAll(Generator.builder(standard)
                .rateHz(Ratio.of(13_500_000))
                .pattern(TestPattern.BARS75)
                .separateYc(true)
                .fields(7)
                .build());
        double[] luma = Faults.jittered(
                Faults.map(new double[yc[0].length], i -> yc[0][i] / 32.768), standard, Faults.randomUs(0.03));
        return Faults.map(luma, i -> luma[i] + yc[1][i] / 32.768);
    }

    @Test
    void aConsolesSyncWithNoEqualisingPulsesIsProgressive() {
        double[] bars = Faults.source(Standard.NTSC, TestPattern.BARS75, true, 5);
        decode(Standard.NTSC, Faults.map(bars, i -> {
            int line = (i + 10) / 858 % 262 + 1;
            int sample = (i + 10) % 858 - 10;
            return line > 9
                    ? bars[i]
                    : line < 4 || line > 6 ? bars[858 * 14 + sample] : sample >= 0 && sample < 794 ? -285.7 : 0;
        }));
        assertThat(frames.stream().map(DecoderTest::barsError)).hasSize(5).allMatch(error -> error < 1);
    }

    @Test
    void aDropoutIsBlackAndTheNextFrameIsWhole() {
        double[] bars = Faults.source(Standard.PAL, TestPattern.BARS75, false, 8);
        Arrays.fill(bars, 540_000 + 864 * 60, 540_000 + 864 * 500, 500);
        decode(Standard.PAL, bars);
        assertThat(wholes).containsExactly(true, false, true, true);
        assertThat(frames.get(1)[250]).containsOnly(0);
        assertThat(barsError(frames.get(2))).isLessThan(1);
    }

    @Test
    void withNoBurstThePictureIsGrey() {
        double[] bars = Faults.source(Standard.NTSC, TestPattern.BARS75, false, 2);
        decode(
                Standard.NTSC,
                Faults.noise(Faults.map(bars, i -> i % 858 > 67 && i % 858 < 118 && bars[i] > -200 ? 0 : bars[i]), 35));
        assertThat(Arrays.stream(frames.get(0)).flatMapToInt(Arrays::stream).distinct())
                .hasSizeGreaterThan(100)
                .allMatch(rgb -> rgb % 0x010101 == 0);
    }

    /** Grey stripes at the subcarrier's frequency, alike on every line. */
    @ParameterizedTest
    @CsvSource({"NTSC, 227.5, 383.6, 165", "PAL, 283.75, 350, 175"})
    void theCombKeepsFineDetailThatTheNotchTurnsIntoColour(
            Standard standard, double cycles, double greyMv, int peakMv) {
        double[] white = Faults.source(standard, TestPattern.WHITE, false, 2);
        int length = Faults.samplesPerLine(standard);
        double[] stripes = Faults.map(
                white,
                i -> i % length > 200 && i % length < 800 && white[i] > 50
                        ? greyMv + peakMv * Math.sin(2 * Math.PI * cycles * (i % length) / length)
                        : white[i]);
        decode(Faults.recording(standard, Faults.samples(stripes)), Separation.COMB);
        decode(Faults.recording(standard, Faults.samples(stripes)), Separation.NOTCH);
        int[] combed = Arrays.copyOfRange(frames.get(0)[200], 200, 400);
        assertThat(Arrays.stream(combed)
                        .map(rgb -> Math.abs((rgb >> 16) - (rgb & 0xFF)))
                        .max()
                        .orElseThrow())
                .isLessThan(2);
        assertThat(Arrays.stream(combed).map(rgb -> rgb & 0xFF).max().orElseThrow())
                .isCloseTo(191, within(2));
        assertThat(IntStream.range(200, 208)
                        .map(row -> frames.get(1)[row][300])
                        .map(rgb -> Math.abs((rgb >> 16) - (rgb & 0xFF)))
                        .max()
                        .orElseThrow())
                .isGreaterThan(20);
    }

    /** The same line count after the broad pulses is the upper row in NTSC's first field, and in PAL's second. */
    @ParameterizedTest
    @CsvSource({"PAL, 100, 154", "PAL, 412, 153", "NTSC, 100, 154", "NTSC, 363, 155", "PAL_M, 97, 154"})
    void eachLineLandsOnItsRow(Standard standard, int line, int row) {
        double[] black = Faults.source(standard, TestPattern.BLACK, false, 2);
        int start = (line - 1) * Faults.samplesPerLine(standard);
        Arrays.fill(black, start + 300, start + 700, 700);
        decode(Faults.recording(standard, Faults.samples(black)), Separation.NOTCH);
        assertThat(IntStream.range(0, 480).filter(y -> frames.get(0)[y][320] > 0x808080))
                .containsExactly(row);
    }
}

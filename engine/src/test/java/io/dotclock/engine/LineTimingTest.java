package io.dotclock.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.Standard;
import io.dotclock.testing.Figures;
import io.dotclock.testing.Scope;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Sync and burst, measured from the samples in every standard at plain and awkward rates. */
class LineTimingTest {
    static Stream<Arguments> standardsAndRates() {
        return Arrays.stream(Standard.values())
                .filter(standard -> standard != Standard.SECAM)
                .flatMap(standard -> Stream.of(
                                standard.fourFscHz(),
                                Ratio.of(13_500_000),
                                Ratio.of(13_600_001),
                                Ratio.of(17_735_845),
                                Ratio.of(20_000_000),
                                new Ratio(28_636_363_637L, 1000),
                                Ratio.of(40_000_000))
                        .map(rate -> Arguments.of(standard, rate)));
    }

    private static Generator.Builder bars(Standard standard, Ratio rateHz) {
        return Generator.builder(standard).rateHz(rateHz).pattern(TestPattern.BARS75);
    }

    @ParameterizedTest
    @MethodSource("standardsAndRates")
    void everyLineSyncHasTheStandardsTimeWidthRiseAndDepth(Standard standard, Ratio rateHz) {
        Figures figures = Figures.of(standard);
        Scope scope = Scope.of(bars(standard, rateHz).fields(1).build());
        double depth = figures.syncMv();
        for (int line = 25; line < 255; line += 3) {
            double start = figures.startUs(line);
            double zeroH = scope.crossing(-depth / 2, start - 0.5, start + 0.5);
            assertThat(zeroH).as("0H").isCloseTo(start, within(0.0004));
            assertThat(scope.crossing(-depth / 2, start + 4, start + 5.1) - zeroH)
                    .as("width")
                    .isCloseTo(4.7, within(0.001));
            double rise = scope.crossing(-0.9 * depth, start - 0.5, start + 0.5)
                    - scope.crossing(-0.1 * depth, start - 0.5, start + 0.5);
            assertThat(rise).as("rise").isCloseTo(figures.lines() == 625 ? 0.25 : 0.14, within(0.01));
            assertThat(scope.mean(start + 1, start + 3.7)).as("tip").isCloseTo(-depth, within(0.05));
            assertThat(scope.mean(start - 0.9, start - 0.6)).as("porch").isCloseTo(0, within(0.5));
        }
    }

    /** The fit's phase counts from 0H of line 1, so this is the SCH, the subcarrier's frequency and the V switch at once. */
    @ParameterizedTest
    @MethodSource("standardsAndRates")
    void burstKeepsZeroSchThroughTheWholeColourSequence(Standard standard, Ratio rateHz) {
        Figures figures = Figures.of(standard);
        Scope scope = Scope.of(bars(standard, rateHz).fields(10).build());
        for (int frame = 0; frame < 5; frame++) {
            for (int line : new int[] {30, 31, 400, 401}) {
                int counted = frame * figures.lines() + line;
                Scope.Wave burst = figures.burst(scope, counted);
                assertThat(burst.peakToPeakMv()).isCloseTo(figures.burstMv(), within(0.1));
                assertThat(Scope.degreesApart(burst.degrees(), figures.burstDegrees(counted)))
                        .isCloseTo(0, within(0.1));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("standardsAndRates")
    void nothingDriftsInADay(Standard standard, Ratio rateHz) {
        Figures figures = Figures.of(standard);
        // Whole numbers of colour sequences, of subcarrier cycles and of seconds.
        long seconds = figures.lines() == 625 ? 86_400 : 88 * 1001;
        Generator generator = bars(standard, rateHz).build();
        long first = rateHz.times(seconds, RoundingMode.CEILING);
        double lateUs = Math.floorMod(-seconds * rateHz.numerator(), rateHz.denominator()) * 1e6 / rateHz.numerator();
        generator.seek(first);
        short[] samples = new short[200_000];
        generator.read(samples);
        Scope scope = Scope.of(generator.info(), 0, samples);

        double start = figures.startUs(41) - lateUs;
        assertThat(scope.crossing(-figures.syncMv() / 2, start - 0.5, start + 0.5))
                .isCloseTo(start, within(0.0004));
        double burstDegrees = figures.burst(scope, 41).degrees() - 360 * figures.subcarrierHz() * lateUs / 1e6;
        assertThat(Scope.degreesApart(burstDegrees, figures.burstDegrees(41))).isCloseTo(0, within(0.1));
        assertThat(scope.mean(figures.startUs(4) + 10, figures.startUs(4) + 20))
                .as("NTSC's first broad pulse")
                .isCloseTo(figures.lines() == 625 || standard == Standard.PAL_M ? 0 : -figures.syncMv(), within(0.1));
    }

    @ParameterizedTest
    @EnumSource(value = Standard.class, mode = EnumSource.Mode.EXCLUDE, names = "SECAM")
    void burstEnvelopeIsHalfUpAtItsStartAndEnd(Standard standard) {
        Figures figures = Figures.of(standard);
        Scope scope = Scope.of(bars(standard, Ratio.of(200_000_000))
                .seconds(new Ratio(3, 1000))
                .build());
        double start = figures.startUs(41) + figures.burstStartUs();
        double end = start + figures.burstCycles() * 1e6 / figures.subcarrierHz();
        for (double us = start - 0.35; us < end + 0.5; us += 0.01) {
            // A raised cosine whose 10 to 90% takes 300 ns lasts 508 ns.
            double envelope = 0.5
                    + 0.5 * Math.sin(Math.PI * Math.max(-0.5, Math.min(0.5, Math.min(us - start, end - us) / 0.508)));
            double wave = Math.sin(
                    2 * Math.PI * figures.subcarrierHz() * us / 1e6 + Math.toRadians(figures.burstDegrees(41)));
            assertThat(scope.at(us)).isCloseTo(figures.burstMv() / 2 * envelope * wave, within(0.5));
        }
    }

    /**
     * SMPTE 244M samples on the I and Q axes, with 0H at 784 + 33/90, blanking at 240 and 784 codes to the volt. Its
     * trailing edge is left out: that lies a whole 67 samples after 0H, which is 4.68 µs and not 170M's 4.7.
     */
    @Test
    void ntscMatchesTheTestVectorOfSmpte244m() {
        Scope scope = Scope.of(
                bars(Standard.NTSC, Standard.NTSC.fourFscHz()).fields(1).build());
        Map<Integer, Integer> codes =
                Map.of(783, 233, 784, 164, 785, 68, 786, 17, 864, 179, 865, 334, 866, 301, 867, 146);
        codes.forEach((sample, code) -> {
            double us = Figures.of(Standard.NTSC).startUs(30) + (sample - 784 - 33.0 / 90) / 14.318182;
            assertThat(240 + scope.at(us) * 0.784)
                    .as("sample %d", sample)
                    .isCloseTo(code, within(sample < 860 ? 5.0 : 0.6));
        });
    }
}

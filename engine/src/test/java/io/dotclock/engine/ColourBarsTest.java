package io.dotclock.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.Standard;
import io.dotclock.testing.Figures;
import io.dotclock.testing.Scope;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The NTSC rows are from SMPTE 170M annex A, in IRE; the PAL rows are the usual table, in millivolts. */
class ColourBarsTest {
    private static final double[] DEGREES = {0, 167.08, 283.46, 240.71, 60.71, 103.46, 347.08, 0};

    @ParameterizedTest
    @CsvSource({
        "NTSC, BARS100, 7.142857, 100 89.46 72.34 61.80 45.70 35.16 18.05 7.5, 0 82.76 116.98 109.23 109.23 116.98 82.76 0",
        "NTSC, BARS75, 7.142857, 100 68.97 56.13 48.22 36.15 28.24 15.41 7.5, 0 62.07 87.74 81.93 81.93 87.74 62.07 0",
        "NTSC_443, BARS75, 7.142857, 100 68.97 56.13 48.22 36.15 28.24 15.41 7.5, 0 62.07 87.74 81.93 81.93 87.74 62.07 0",
        "NTSC_J, BARS100, 1.020408, 700 620.2 490.7 410.9 289.1 209.3 79.8 0, 0 626.3 885.3 826.6 826.6 885.3 626.3 0",
        "PAL, BARS100, 1, 700 620.2 490.7 410.9 289.1 209.3 79.8 0, 0 626.3 885.3 826.6 826.6 885.3 626.3 0",
        "PAL, BARS75, 1, 700 465.2 368.0 308.2 216.8 157.0 59.9 0, 0 469.7 663.9 620.0 620.0 663.9 469.7 0",
        "PAL_N, BARS75, 1, 700 465.2 368.0 308.2 216.8 157.0 59.9 0, 0 469.7 663.9 620.0 620.0 663.9 469.7 0",
        "PAL_60, BARS75, 1, 700 465.2 368.0 308.2 216.8 157.0 59.9 0, 0 469.7 663.9 620.0 620.0 663.9 469.7 0",
        "PAL_M, BARS75, 7, 100 68.97 56.13 48.22 36.15 28.24 15.41 7.5, 0 62.07 87.74 81.93 81.93 87.74 62.07 0"
    })
    void eachBarHasItsLumaChromaAndHue(
            Standard standard, TestPattern pattern, double mvPerUnit, String lumas, String chromas) {
        Figures figures = Figures.of(standard);
        double barUs = (figures.lineUs() - 1.5 - figures.pictureStartUs()) / 8;
        for (Ratio rateHz :
                List.of(standard.fourFscHz(), Ratio.of(13_500_000), Ratio.of(17_735_845), Ratio.of(40_000_000))) {
            Scope scope = Scope.of(Generator.builder(standard)
                    .rateHz(rateHz)
                    .pattern(pattern)
                    .fields(1)
                    .build());
            for (int line = 100; line < 104; line++) {
                for (int bar = 0; bar < 8; bar++) {
                    double from = figures.startUs(line) + figures.pictureStartUs() + bar * barUs;
                    Scope.Wave wave = scope.wave(figures.subcarrierHz(), from + 0.7, from + barUs - 0.7);
                    assertThat(wave.levelMv()).isCloseTo(mvPerUnit * number(lumas, bar), within(0.15));
                    assertThat(wave.peakToPeakMv()).isCloseTo(mvPerUnit * number(chromas, bar), within(0.2));
                    if (number(chromas, bar) > 0) {
                        assertThat(Scope.degreesApart(wave.degrees(), figures.vSign(line) * DEGREES[bar]))
                                .isCloseTo(0, within(0.06));
                    }
                }
            }
        }
    }

    /** The 8-bit format is the narrowest: from −320 to 955 mV. A wrap would land far outside that. */
    @ParameterizedTest
    @EnumSource(Standard.class)
    void fullBarsFitEveryFormat(Standard standard) {
        for (long rateHz : new long[] {11_100_000, 12_000_000, 13_500_000, 17_735_845, 40_000_000}) {
            Scope scope = Scope.of(Generator.builder(standard)
                    .rateHz(Ratio.of(rateHz))
                    .pattern(TestPattern.BARS100)
                    .fields(2)
                    .build());
            assertThat(scope.between(0, 33_000).min().orElseThrow()).isGreaterThan(-320);
            assertThat(scope.max(0, 33_000)).isBetween(standard == Standard.SECAM ? 850.0 : 900.0, 955.0);
        }
    }

    private static double number(String numbers, int index) {
        return Double.parseDouble(numbers.split(" ", -1)[index]);
    }
}

package io.dotclock.engine.internal.encode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.dsp.Ratio;
import io.dotclock.engine.Generator;
import io.dotclock.engine.TestPattern;
import io.dotclock.signal.Standard;
import io.dotclock.testing.Scope;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Patterns at rates that never repeat, where every line falls differently between the samples. */
class PolyphaseLineTest {
    private static Scope pal(TestPattern pattern, long rateHz) {
        return Scope.of(Generator.builder(Standard.PAL)
                .rateHz(Ratio.of(rateHz))
                .pattern(pattern)
                .fields(2)
                .build());
    }

    @ParameterizedTest
    @ValueSource(longs = {12_000_001, 13_500_123, 17_735_845, 47_000_001, 60_000_001})
    void everySampleOfTheSweepLiesOnItsFormula(long rateHz) {
        Scope scope = pal(TestPattern.SWEEP, rateHz);
        double fromUs = 10.5 + 0.04 * 52;
        for (int line = 30; line < 270; line++) {
            double startUs = 64 * (line - 1) + fromUs;
            double[] mv = scope.between(startUs + 1, startUs + 47).toArray();
            double first = Math.ceil((startUs + 1) * (rateHz / 1e6));
            double worst = IntStream.range(0, mv.length)
                    .mapToDouble(i -> {
                        double us = (first + i) / (rateHz / 1e6) - startUs;
                        return Math.abs(mv[i] - 350 - 210 * Math.sin(Math.PI * 5.8 / (0.92 * 52) * us * us));
                    })
                    .max()
                    .orElseThrow();
            assertThat(worst).as("line %d", line).isLessThan(0.4);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {12_000_001, 17_735_845, 60_000_001})
    void chromaHasItsSizeAndAngleOnEveryLine(long rateHz) {
        Scope scope = pal(TestPattern.STAIRCASE, rateHz);
        for (int line = 24; line <= 310; line++) {
            Scope.Wave tread = scope.wave(4_433_618.75, 64 * (line - 1) + 38, 64 * (line - 1) + 44);
            assertThat(tread.levelMv()).isCloseTo(420, within(0.1));
            assertThat(tread.peakToPeakMv()).isCloseTo(280, within(0.3));
            assertThat(tread.degrees()).isCloseTo(line % 2 == 0 ? -60 : 60, within(0.1));
        }
    }

    /** BT.470: line 23 starts in its middle, line 623 ends there, and an equalising pulse follows. */
    @Test
    void halfLinesKeepTheirBlankingAndTheirPulse() {
        Scope scope = pal(TestPattern.RAMP, 17_735_845);
        assertThat(scope.between(64 * 22 + 9, 64 * 22 + 41.8)).containsOnly(0.0);
        assertThat(scope.crossing(700 * (42.5 - 13.1) / 46.8 / 2, 64 * 22 + 40, 64 * 23))
                .isCloseTo(64 * 22 + 42.5, within(0.003));
        assertThat(scope.crossing(700 * (30.5 - 13.1) / 46.8 / 2, 64 * 622 + 29, 64 * 623))
                .isCloseTo(64 * 622 + 30.5, within(0.003));
        assertThat(scope.crossing(-150, 64 * 622 + 29, 64 * 623)).isCloseTo(64 * 622 + 32, within(0.001));
    }
}

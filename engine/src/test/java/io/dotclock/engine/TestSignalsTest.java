package io.dotclock.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.Standard;
import io.dotclock.testing.Figures;
import io.dotclock.testing.Scope;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Test lines against ITU-T J.63, and patterns against their own standards. */
class TestSignalsTest {
    private Figures figures;
    private Scope scope;

    private void make(Standard standard, long rateHz, TestPattern pattern) {
        figures = Figures.of(standard);
        scope = Scope.of(Generator.builder(standard)
                .rateHz(rateHz == 0 ? standard.fourFscHz() : Ratio.of(rateHz))
                .pattern(pattern)
                .testLines(true)
                .fields(2)
                .build());
    }

    private Scope.Wave wave(int line, double fromUs, double toUs) {
        return scope.wave(figures.subcarrierHz(), figures.startUs(line) + fromUs, figures.startUs(line) + toUs);
    }

    private double at(int line, double us) {
        return scope.at(figures.startUs(line) + us);
    }

    private double crossing(int line, double mv, double fromUs) {
        return scope.crossing(mv, figures.startUs(line) + fromUs, figures.startUs(line + 1)) - figures.startUs(line);
    }

    private void assertWave(int line, double fromUs, double toUs, double levelMv, double peakToPeakMv, double degrees) {
        Scope.Wave wave = wave(line, fromUs, toUs);
        assertThat(wave.levelMv()).as("level at %s", fromUs).isCloseTo(levelMv, within(0.7));
        assertThat(wave.peakToPeakMv()).as("chroma at %s", fromUs).isCloseTo(peakToPeakMv, within(0.7));
        if (peakToPeakMv > 0) {
            assertThat(Scope.degreesApart(wave.degrees(), figures.vSign(line) * degrees))
                    .isCloseTo(0, within(0.15));
        }
    }

    private void assertPulse(int line, double centreUs, double widthUs, double peakMv) {
        assertThat(at(line, centreUs)).isCloseTo(peakMv, withinPercentage(0.5));
        double start = crossing(line, peakMv / 2, centreUs - 1);
        assertThat(start).isCloseTo(centreUs - widthUs / 2, within(0.003));
        assertThat(crossing(line, peakMv / 2, centreUs) - start).isCloseTo(widthUs, within(0.005));
    }

    private void assertPackets(int line, double[] startsUs, double[] mhz, double levelMv, double peakToPeakMv) {
        for (int i = 0; i < mhz.length; i++) {
            double startUs = figures.startUs(line) + startsUs[i];
            Scope.Wave packet = scope.wave(mhz[i] * 1e6, startUs + 0.5, startUs + 2.5);
            assertThat(packet.peakToPeakMv()).isCloseTo(peakToPeakMv, withinPercentage(0.5));
            assertThat(packet.levelMv()).isCloseTo(levelMv, within(1.0));
            assertThat(Scope.degreesApart(packet.degrees(), -360 * mhz[i] * startUs))
                    .isCloseTo(0, within(2.0));
        }
    }

    @ParameterizedTest
    @CsvSource({"PAL,0", "PAL,20000000", "PAL,17735845", "PAL_N,27000000"})
    void theFourLinesOf625(Standard standard, long rateHz) {
        make(standard, rateHz, TestPattern.BLACK);
        for (int line : new int[] {17, 330}) {
            assertWave(line, 13, 21, 700, 0, 0);
            assertThat(crossing(line, 350, 11)).isCloseTo(12, within(0.003));
            assertThat(crossing(line, 350, 13)).isCloseTo(22, within(0.003));
            assertPulse(line, 26, 0.2, 700);
            for (int tread = 0; tread <= 5; tread++) {
                assertWave(line, 37 + 4 * tread, 39.3 + 4 * tread, 140 * tread, line == 330 ? 280 : 0, 60);
            }
        }
        for (double us = 29.5; us < 34.5; us += 0.05) {
            double envelope = Math.abs(us - 32) < 2 ? 350 * Math.pow(Math.cos(Math.PI * (us - 32) / 4), 2) : 0;
            double carrier = Math.sin(
                    2 * Math.PI * figures.subcarrierHz() * (figures.startUs(17) + us) / 1e6 + Math.toRadians(60));
            assertThat(at(17, us)).isCloseTo(envelope * (1 + carrier), within(1.0));
        }
        assertWave(18, 13, 15, 560, 0, 0);
        assertWave(18, 17, 19, 140, 0, 0);
        assertPackets(18, new double[] {24, 30, 36, 42, 48, 54}, new double[] {0.5, 1, 2, 4, 4.8, 5.8}, 350, 420);
        assertWave(331, 15, 17, 350, 140, 60);
        assertWave(331, 19, 21, 350, 420, 60);
        assertWave(331, 23, 27, 350, 700, 60);
        assertWave(331, 35, 59, 350, 420, 60);
        assertWave(19, 11, 62, 0, 0, 0);
    }

    @ParameterizedTest
    @CsvSource({"NTSC,0,17,7.142857,90", "NTSC_J,20000000,17,7.142857,90", "PAL_M,0,14,7,180"})
    void theNtc7Pair(Standard standard, long rateHz, int line, double ireMv, double stepDegrees) {
        make(standard, rateHz, TestPattern.BLACK);
        double unitUs = 572.0 / 9 / 128;
        assertWave(line, 13, 29, 100 * ireMv, 0, 0);
        assertThat(crossing(line, 50 * ireMv, 10)).isCloseTo(24 * unitUs, within(0.003));
        assertThat(crossing(line, 90 * ireMv, 10) - crossing(line, 10 * ireMv, 10))
                .isCloseTo(0.125, within(0.005));
        assertPulse(line, 68 * unitUs, 0.25, 100 * ireMv);
        for (int tread = 0; tread <= 5; tread++) {
            assertWave(
                    line,
                    (87.2 + 6 * tread) * unitUs,
                    (90.8 + 6 * tread) * unitUs,
                    18 * tread * ireMv,
                    40 * ireMv,
                    180);
        }
        assertWave(line + 263, 13, 15, 100 * ireMv, 0, 0);
        assertPackets(
                line + 263,
                DoubleStream.of(36, 48, 56, 64, 72, 80)
                        .map(units -> units * unitUs)
                        .toArray(),
                new double[] {0.5, 1, 2, 3, 3.58, 4.2},
                50 * ireMv,
                50 * ireMv);
        for (int step = 0; step < 3; step++) {
            assertWave(
                    line + 263,
                    (94 + 8 * step) * unitUs,
                    (98 + 8 * step) * unitUs,
                    50 * ireMv,
                    (20 << step) * ireMv,
                    stepDegrees);
        }
    }

    @Test
    void smpteBarsHaveTrueIAndQAndPluge() {
        make(Standard.NTSC, 0, TestPattern.SMPTE);
        double ire = 1000.0 / 140;
        assertWave(100, 11, 15, 76.875 * ire, 0, 0);
        assertWave(100, 18, 23, 68.97 * ire, 62.07 * ire, 167.08);
        assertWave(193, 11, 15, 15.41 * ire, 62.07 * ire, 347.08);
        assertWave(240, 11, 17, 7.5 * ire, 40 * ire, 303);
        assertWave(240, 20, 27, 100 * ire, 0, 0);
        assertWave(240, 29, 36, 7.5 * ire, 40 * ire, 33);
        assertWave(240, 47.5, 48.8, 3.5 * ire, 0, 0);
        assertWave(240, 52.5, 53.8, 11.5 * ire, 0, 0);
    }

    @ParameterizedTest
    @CsvSource({"WHITE,700,0,0", "RED,157.0,663.9,103.46", "GREEN,308.2,620.0,240.71", "BLUE,59.9,469.7,347.08"})
    void plainFields(TestPattern pattern, double levelMv, double chromaMv, double degrees) {
        make(Standard.PAL, 0, pattern);
        assertWave(100, 12, 61, levelMv, chromaMv, degrees);
    }

    @Test
    void theRampIsStraightAndTheSweepIsFlat() {
        make(Standard.PAL, 0, TestPattern.RAMP);
        for (double us = 14; us < 59; us += 0.37) {
            assertThat(at(100, us)).isCloseTo(700 * (us - 13.1) / 46.8, within(0.3));
        }
        make(Standard.PAL, 0, TestPattern.SWEEP);
        for (double us = 20; us < 58; us += 2) {
            double fromUs = us;
            assertThat(IntStream.range(0, 500)
                            .mapToDouble(i -> at(100, fromUs + i * 0.004))
                            .max()
                            .orElseThrow())
                    .isCloseTo(560, within(1.5));
        }
    }

    /** Lines are cached at rates that repeat, and a seek paints them afresh. */
    @ParameterizedTest
    @EnumSource(TestPattern.class)
    void everyPatternLeavesSyncAndBurstAloneAndRepeatsExactly(TestPattern pattern) {
        Supplier<Generator> source = () -> Generator.builder(Standard.NTSC)
                .pattern(pattern)
                .testLines(true)
                .fields(6)
                .build();
        short[] all = Scope.readAll(source.get(), 7001)[0];
        short[] black = Scope.readAll(Generator.builder(Standard.NTSC)
                .pattern(TestPattern.BLACK)
                .fields(6)
                .build())[0];
        assertThat(IntStream.range(0, all.length).filter(i -> (i % 910 < 120 || i % 910 > 898) && all[i] != black[i]))
                .isEmpty();
        Generator late = source.get();
        late.seek(1_000_000);
        assertThat(Arrays.mismatch(Scope.readAll(late)[0], Arrays.copyOfRange(all, 1_000_000, all.length)))
                .isEqualTo(-1);
    }

    @ParameterizedTest
    @CsvSource({"32000", "8000000", "12000000", "200000000"})
    void theCardCanBeMadeAtAnyRateAndAsLumaAndChroma(long rateHz) {
        Generator.Builder card = Generator.builder(Standard.PAL)
                .rateHz(Ratio.of(rateHz))
                .pattern(TestPattern.CARD)
                .testLines(true)
                .fields(1);
        short[][] parts = Scope.readAll(card.separateYc(true).build());
        short[] whole = Scope.readAll(Generator.builder(Standard.PAL)
                .rateHz(Ratio.of(rateHz))
                .pattern(TestPattern.CARD)
                .testLines(true)
                .fields(1)
                .build())[0];
        assertThat(IntStream.range(0, whole.length)
                        .map(i -> Math.abs(parts[0][i] + parts[1][i] - whole[i]))
                        .max()
                        .orElseThrow())
                .isLessThan(4);
    }
}

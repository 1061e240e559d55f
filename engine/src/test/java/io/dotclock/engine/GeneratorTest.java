package io.dotclock.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import io.dotclock.chip.Blanking;
import io.dotclock.chip.Caption;
import io.dotclock.chip.Chip;
import io.dotclock.chip.ChipModel;
import io.dotclock.dsp.Ratio;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Standard;
import io.dotclock.testing.Figures;
import io.dotclock.testing.Scope;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorTest {
    private static Generator.Builder textOnBars(ChipModel model, long rateHz, Blanking blanking) {
        Chip chip = Chip.of(model);
        Caption caption = Caption.of("REC {rec} {counter}\n{blink}SP").blanking(blanking);
        return Generator.builder(model.standard())
                .rateHz(Ratio.of(rateHz))
                .pattern(TestPattern.BARS75)
                .chip(chip)
                .traffic(caption.firmware(chip, model.standard()));
    }

    @ParameterizedTest
    @ValueSource(longs = {17_735_845, 13_500_000, 8_000_000, 192_000})
    void samplesDoNotDependOnBlockSizeOrOnSeeking(long rateHz) {
        Supplier<Generator> generator = () ->
                textOnBars(ChipModel.LC7475, rateHz, Blanking.FRAME).fields(3).build();
        short[] whole = Scope.readAll(generator.get())[0];
        assertThat(whole).hasSize((int) Math.ceil(rateHz * 0.06 - 1e-6));
        for (int blockSize : new int[] {1, 7, 1135}) {
            assertThat(Arrays.mismatch(Scope.readAll(generator.get(), blockSize)[0], whole))
                    .isEqualTo(-1);
        }
        Generator sought = generator.get();
        for (int from : new int[] {whole.length * 2 / 5, 3, whole.length / 15}) {
            sought.seek(from);
            assertThat(Arrays.mismatch(Scope.readAll(sought)[0], Arrays.copyOfRange(whole, from, whole.length)))
                    .isEqualTo(-1);
        }
    }

    @Test
    void aDurationIsSoManySamples() {
        Generator generator = Generator.builder(Standard.NTSC)
                .pattern(TestPattern.BLACK)
                .seconds(new Ratio(11, 100))
                .build();
        assertThat(generator.length()).hasValue(1_575_000);
        assertThat(Scope.readAll(generator)[0]).hasSize(1_575_000);
    }

    @Test
    void aRateTooLowForColourGivesLumaAloneWithSyncOnTime() {
        Scope scope = Scope.of(Generator.builder(Standard.PAL)
                .rateHz(Ratio.of(8_000_123))
                .pattern(TestPattern.BARS100)
                .fields(1)
                .build());
        for (double start = 6400; start < 8000; start += 64) {
            assertThat(scope.crossing(-150, start - 1, start + 1)).isCloseTo(start, within(0.002));
            assertThat(scope.between(start + 6.2, start + 7.5)
                            .map(Math::abs)
                            .max()
                            .orElseThrow())
                    .as("burst")
                    .isLessThan(2);
            assertThat(scope.max(start + 18.5, start + 22)).as("yellow").isCloseTo(620.2, within(2.0));
        }
    }

    @ParameterizedTest
    @CsvSource({"LC74730M, FRAME", "LC74730M, CHARACTER", "LC7475, OFF", "LC74711, TOTAL"})
    void lumaAndChromaAddUpToTheComposite(ChipModel model, Blanking blanking) {
        short[] composite =
                Scope.readAll(textOnBars(model, 13_500_000, blanking).fields(2).build())[0];
        Generator separate = textOnBars(model, 13_500_000, blanking)
                .separateYc(true)
                .fields(2)
                .build();
        short[][] yc = Scope.readAll(separate);
        assertThat(IntStream.range(0, composite.length)
                        .map(i -> Math.abs(yc[0][i] + yc[1][i] - composite[i]))
                        .max()
                        .orElseThrow())
                .isLessThanOrEqualTo(2);
        Figures figures = Figures.of(model.standard());
        assertThat(figures.burst(Scope.of(separate.info(), 0, yc[0]), 100).peakToPeakMv())
                .isLessThan(0.1);
        assertThat(Scope.of(separate.info(), 1, yc[1]).mean(figures.startUs(100) + 1, figures.startUs(100) + 4))
                .isZero();
    }

    @Test
    void csynIsLowForTheSyncPulsesAndNothingElse() {
        Generator generator = Generator.builder(Standard.NTSC)
                .pattern(TestPattern.BARS100)
                .csyn(true)
                .fields(2)
                .build();
        Scope csyn = Scope.of(generator.info(), 1, Scope.readAll(generator)[1]);
        double lowUs = csyn.between(0, 33_366).filter(mv -> mv == 0).count() / 14.318182;
        // 507 line syncs, 24 equalising pulses and 12 broad ones; each is good to a sample.
        assertThat(lowUs).isCloseTo(507 * 4.7 + 24 * 2.3 + 12 * 27.078, within(543 * 0.07));
        assertThat(csyn.mean(6355.6 + 5, 6355.6 + 63)).isEqualTo(5000);
    }

    @Test
    void aRunningGeneratorAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Generator generator =
                textOnBars(ChipModel.LC7475, 13_500_000, Blanking.FRAME).build();
        short[] field = new short[270_000];
        long before = 0;
        for (int i = 0; i < 400; i++) {
            before = i == 200 ? threads.getCurrentThreadAllocatedBytes() : before;
            generator.read(field);
        }
        // One object for each field would be more than this.
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(2000);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, -5, 31_999, 200_000_001})
    void absurdRatesAreRefused(long rateHz) {
        assertThatThrownBy(() -> Generator.builder(Standard.PAL).rateHz(Ratio.of(rateHz)))
                .isInstanceOf(BadInputException.class);
    }
}

package io.dotclock.signal.internal.lock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.dsp.Ratio;
import io.dotclock.engine.Generator;
import io.dotclock.engine.TestPattern;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.testing.Faults;
import io.dotclock.testing.Figures;
import io.dotclock.testing.Scope;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DetectedFormatTest {
    private static Optional<DetectedFormat> survey(short[] samples) {
        return FormatSurvey.survey(new short[][] {samples}, samples.length, new FormatSurvey.Hints(null, false, null));
    }

    @ParameterizedTest
    @EnumSource(Standard.class)
    void standardRateScanningAndPolarityAreFoundWithNoHint(Standard standard) {
        for (long rateHz : new long[] {13_500_000, 28_636_363}) {
            boolean odd = rateHz > 20_000_000;
            short[] samples = Scope.readAll(Generator.builder(standard)
                    .rateHz(Ratio.of(rateHz))
                    .pattern(TestPattern.BARS75)
                    .progressive(odd)
                    .fields(4)
                    .build())[0];
            for (int i = 0; odd && i < samples.length; i++) {
                samples[i] = (short) (9000 - samples[i] / 5);
            }
            DetectedFormat found =
                    survey(Arrays.copyOfRange(samples, 98_765, samples.length)).orElseThrow();
            assertThat(found.standard()).isEqualTo(standard);
            assertThat(found.impliedRateHz()).isCloseTo((double) rateHz, within(1.0));
            assertThat(found.frame().interlaced()).isEqualTo(!odd);
            assertThat(found.lines().sign()).isEqualTo(odd ? -1 : 1);
            assertThat(found.firstLineNumber())
                    .isEqualTo(
                            1 + (int) (98_765e6 / rateHz / Figures.of(standard).lineUs()));
        }
    }

    @Test
    void noiseSilenceMusicAndBareLinesAreNotVideo() {
        double[] silence = new double[2_000_000];
        double[] bars = Faults.source(Standard.PAL, TestPattern.BARS75, false, 1);
        for (double[] signal : List.of(
                silence,
                Faults.noise(silence, 10),
                Faults.map(silence, i -> 300 * Math.sin(i / 137.5) + 200 * Math.sin(i / 45.8)),
                Faults.map(silence, i -> bars[86_400 + i % 864]),
                Arrays.copyOf(bars, 100_000),
                new double[0])) {
            assertThat(survey(Faults.samples(signal))).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"0.2,3", "0.12,5", "0.2,6", "0.3,4"})
    void anEchoInTheBackPorchIsNoPilotTone(double share, double delayUs) {
        double[] bars = Faults.source(Standard.PAL, TestPattern.BARS75, false, 3);
        int delay = (int) (delayUs * Faults.RATE_HZ / 1e6);
        double[] echoed = Faults.map(bars, i -> bars[i] + share * bars[Math.max(0, i - delay)]);
        assertThat(survey(Faults.samples(Faults.noise(echoed, 36)))
                        .orElseThrow()
                        .lines()
                        .depthCorrection())
                .isEqualTo(1);
    }

    /** A tone of 3.75 MHz and 300 mV on each sync, of which all below the tip is cut off, lifts the tip by 300 / π mV. */
    @Test
    void aClippedPilotToneIsAllowedFor() {
        double[] bars = Faults.source(Standard.PAL, TestPattern.BARS75, false, 3);
        double[] disc = Faults.map(
                bars,
                i -> bars[i] < -299 && i % 864 < 63
                        ? bars[i] + Math.max(0, 300 * Math.sin(2 * Math.PI * 3.75e6 * i / Faults.RATE_HZ))
                        : bars[i]);
        assertThat(survey(Faults.samples(disc)).orElseThrow().lines().depthCorrection())
                .isCloseTo(300 / (300 - 300 / Math.PI), within(0.08));
    }

    /** Whatever is cut and spliced, the lock must give every sample back once, at any block size. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void theLockPassesOnEverySampleOfAnyMess(int seed) {
        Random random = new Random(seed);
        double[] bars = Faults.source(seed % 2 == 0 ? Standard.PAL : Standard.NTSC, TestPattern.BARS100, false, 2);
        double[][] parts = new double[60][];
        Arrays.setAll(parts, part -> {
            int from = random.nextInt(300_000);
            double gain = random.nextInt(-1, 4) / 2.0;
            return Faults.noise(
                    Faults.map(new double[random.nextInt(50_000)], i -> gain * bars[from + i]), random.nextInt(0, 60));
        });
        short[] samples = Faults.samples(Faults.join(parts));
        Set<List<Integer>> timings = new HashSet<>();
        for (int blockSize : new int[] {97, 200_000}) {
            SyncLock lock = new SyncLock(StandardParameters.of(Standard.PAL), 864, 1);
            ShortBuffer out = ShortBuffer.allocate(samples.length);
            List<Integer> zeroHs = new ArrayList<>();
            Consumer<Line> collect = line -> {
                out.put(line.video, 0, line.length);
                zeroHs.add(line.zeroHQ16);
            };
            for (int at = 0; at < samples.length; at += blockSize) {
                lock.push(new short[][] {samples}, at, Math.min(blockSize, samples.length - at), collect);
            }
            lock.finish(collect);
            assertThat(out.flip().mismatch(ShortBuffer.wrap(samples))).isEqualTo(-1);
            timings.add(zeroHs);
        }
        assertThat(timings).hasSize(1);
    }
}

package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.dotclock.dsp.Ratio;
import io.dotclock.dsp.internal.Fixed;
import io.dotclock.engine.Generator;
import io.dotclock.engine.TestPattern;
import io.dotclock.signal.Standard;
import io.dotclock.testing.Scope;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Cuts, splices and distorts good signals at random, and gives them to every command that reads one. Each must work or
 * refuse. It takes the options of {@link FuzzTest}, and a thirtieth of its rounds.
 */
class DamagedSignalsTest extends CommandTest {
    private Random random;

    static LongStream seeds() {
        return LongStream.range(0, FuzzTest.ROUNDS / 30).map(round -> FuzzTest.SEED * 1_000_000 + round);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Timeout(120)
    void everyCommandWorksOrRefuses(long seed) throws IOException {
        random = new Random(new SplittableRandom(seed).nextLong());
        long rateHz = any(
                1_000_000L,
                1_300_000L,
                3_000_000L,
                8_000_000L,
                11_000_000L,
                12_000_000L,
                13_500_000L,
                17_734_475L,
                28_636_364L);
        short[] samples = good(rateHz);
        for (int faults = 1 + random.nextInt(3); faults > 0 && samples.length > 1; faults--) {
            samples = damaged(samples, rateHz);
        }
        ByteBuffer bytes = ByteBuffer.allocate(2 * samples.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asShortBuffer().put(samples);
        Files.write(folder.resolve("a.s16"), bytes.array());

        String rate = any("", "", "rate " + rateHz, "rate " + rateHz * 101 / 100, "rate 4M");
        String described =
                (rate.isEmpty() ? "" : " --" + rate) + any("", "", "", " --standard pal", " --standard pal-m");
        for (String line : List.of(
                "analyze @a.s16 --json --report @a.html" + described,
                "play @a.s16" + described + any("", "", " --yc", " --impair vhs") + " -o @b.png @b.y4m @b.tbc",
                "generate --text A\\n{clock} --cvin @a.s16 --rate 13.5M --csyn @c.u8 -o @c.s16"
                        + any("", " --chip lc74730m") + (rate.isEmpty() ? "" : " --cvin-" + rate))) {
            Result result = run(line + " --debug");
            assertThat(result.exitCode()).as("%s: %s", line, result.err()).isIn(0, 2);
        }
    }

    private short[] good(long rateHz) {
        return Scope.readAll(Generator.builder(any(Standard.values()))
                .rateHz(Ratio.of(rateHz))
                .pattern(any(TestPattern.values()))
                .testLines(random.nextBoolean())
                .progressive(random.nextInt(4) == 0)
                .fields(1 + random.nextInt(7))
                .build())[0];
    }

    private short[] damaged(short[] samples, long rateHz) {
        int length = samples.length;
        int from = random.nextInt(length);
        int span = Math.min(length - from, (int) Math.pow(length, random.nextDouble()));
        int to = from + span;
        int period = (int) (rateHz / 15_625.0 * Math.pow(2, 6 * random.nextDouble() - 3));
        int level = any(0, 0, 3000, -9000, 32_767, -32_768);
        double gain = any(-1, -0.2, 0.003, 0.02, 0.3, 1.5, 3.0, 50).doubleValue();
        return switch (random.nextInt(12)) {
            case 0 -> Arrays.copyOfRange(samples, from, length);
            case 1 -> Arrays.copyOf(samples, from);
            case 2 -> made(length - span, i -> samples[i < from ? i : i + span]);
            case 3 -> made(length + span, i -> samples[i < to ? i : i - span]);
            case 4 -> made(length, i -> i >= from && i < to ? level : samples[i]);
            case 5 -> made(length, i -> i % period < period / 20 ? level : samples[i]);
            case 6 -> made(length, i -> gain * samples[i]);
            case 7 -> made(length, i -> (i < from ? 1 : gain) * samples[i]);
            case 8 -> made(length, i -> samples[i] + level / 4.0 * random.nextGaussian());
            case 9 -> made(length, i -> samples[i] + level * Math.sin(2 * Math.PI * i / period / 40));
            case 10 ->
                made(length, i -> samples[(int) Math.max(0, i - period / 4.0 * (1 + Math.sin(i / 40.0 / period)))]);
            default -> {
                short[] other = good(rateHz);
                yield made(from + other.length, i -> i < from ? samples[i] : other[i - from]);
            }
        };
    }

    private static short[] made(int length, IntToDoubleFunction sample) {
        short[] samples = new short[length];
        for (int i = 0; i < length; i++) {
            samples[i] = Fixed.saturate((int) sample.applyAsDouble(i));
        }
        return samples;
    }

    @SafeVarargs
    private <T> T any(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}

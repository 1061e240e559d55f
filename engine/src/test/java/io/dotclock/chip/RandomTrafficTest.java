package io.dotclock.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.bus.Pin;
import io.dotclock.bus.Pins;
import io.dotclock.dsp.Ratio;
import io.dotclock.engine.Generator;
import io.dotclock.testing.BitBanger;
import io.dotclock.testing.Figures;
import io.dotclock.testing.Scope;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Properties that hold whatever arrives on the bus. */
class RandomTrafficTest {
    static Stream<Arguments> chipsAndSeeds() {
        return Arrays.stream(ChipModel.values())
                .flatMap(model -> IntStream.range(0, 8).mapToObj(seed -> Arguments.of(model, seed)));
    }

    @ParameterizedTest
    @MethodSource("chipsAndSeeds")
    void syncSurvivesAndLevelsStayWithinTheTable(ChipModel model, int seed) {
        Generator generator = generator(model, seed);
        short[] samples = Scope.readAll(generator)[0];
        assertThat(Arrays.mismatch(samples, Scope.readAll(generator(model, seed), 333)[0]))
                .isEqualTo(-1);

        Scope scope = Scope.of(generator.info(), 0, samples);
        PinLevels levels = model.levels();
        double halfSyncMv = 500 * (levels.syncVolts() + levels.pedestalVolts());
        for (int line = 2; line < 1500; line++) {
            double start = Figures.of(model.standard()).startUs(line);
            assertThat(scope.crossing(halfSyncMv, start - 0.7, start + 0.7)).isCloseTo(start, within(0.001));
        }
        assertThat(scope.between(0, 99_000).min().orElseThrow()).isGreaterThan(1000 * levels.syncVolts() - 25);
        assertThat(scope.max(0, 99_000))
                .as("some dots were lit")
                .isCloseTo(1000 * levels.characterVolts(), within(1.0));
    }

    @ParameterizedTest
    @MethodSource("chipsAndSeeds")
    void pinsAndTransfersLeaveTheSameState(ChipModel model, int seed) {
        Random random = new Random(seed);
        Chip byTransfer = Chip.of(model);
        BitBanger sender = new BitBanger(model.wordBits());
        for (int i = 0; i < 300; i++) {
            int[] words = words(model, random);
            byTransfer.transfer(words);
            sender.transfer(words);
        }
        Chip byPin = Chip.of(model);
        Pins pins = new Pins(byPin);
        byte[] samples = sender.samples();
        for (int us = 0; us < samples.length; us++) {
            pins.setAll(1000L * us, samples[us] | Pin.RST.mask());
        }
        assertThat(state(byPin)).isEqualTo(state(byTransfer));
        assertThat(pins.breaches().firsts()).isEmpty();
    }

    private static String state(Chip chip) {
        return chip.fields().stream().map(chip::get).toList() + " "
                + IntStream.range(0, chip.model().rows()).mapToObj(chip::text).toList();
    }

    private static Generator generator(ChipModel model, int seed) {
        Random random = new Random(seed);
        Chip.Builder builder =
                Chip.builder(model).dotClockHz(Ratio.of(random.nextLong(5_000_000, model.maxDotClockHz())));
        byte[] rom = new byte[LineRom.WORDS];
        random.nextBytes(rom);
        Chip chip = (model.takesCommands() ? builder : builder.lineRom(LineRom.of(rom))).build();
        Schedule schedule = new Schedule(chip);
        for (int i = 0; i < 3000; i++) {
            schedule.transfer(random.nextLong(100_000_000), words(model, random));
            schedule.pin(random.nextLong(100_000_000), Pin.values()[random.nextInt(3)], random.nextBoolean());
        }
        return Generator.builder(model.standard())
                .rateHz(Ratio.of(random.nextLong(13_500_000, 20_000_000)))
                .chip(chip)
                .traffic(schedule)
                .pinLevels(true)
                .seconds(new Ratio(1, 10))
                .build();
    }

    /** Half of the 16-bit transfers aim at the registers, which pure chance would seldom hit. */
    private static int[] words(ChipModel model, Random random) {
        int[] words =
                random.ints(random.nextInt(1, 12), 0, 1 << model.wordBits()).toArray();
        if (!model.takesCommands() && random.nextBoolean()) {
            words[0] = random.nextInt(0x0B0, 0x0C0);
        }
        return words;
    }
}

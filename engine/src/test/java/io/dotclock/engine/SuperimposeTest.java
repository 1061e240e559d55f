package io.dotclock.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.bus.Script;
import io.dotclock.bus.Traffic;
import io.dotclock.chip.Caption;
import io.dotclock.chip.Chip;
import io.dotclock.chip.ChipModel;
import io.dotclock.chip.Font;
import io.dotclock.dsp.Ratio;
import io.dotclock.signal.Standard;
import io.dotclock.testing.Faults;
import io.dotclock.testing.Figures;
import io.dotclock.testing.Scope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SuperimposeTest {
    private final List<String> events = new ArrayList<>();

    private Generator.Builder over(Chip chip, Caption caption, short[]... channels) {
        return Generator.builder(chip.standard())
                .chip(chip)
                .traffic(caption.firmware(chip, chip.standard()))
                .separateYc(channels.length == 2)
                .input(
                        Faults.recording(chip.standard(), channels),
                        (state, sample) -> events.add(state + " " + sample / 13_500));
    }

    @ParameterizedTest
    @EnumSource(ChipModel.class)
    void dotsFallWhereTheyDoOnAPatternAndAllElseIsTheInput(ChipModel model) {
        Standard standard = model.standard();
        Caption caption = Caption.of("REC {rec}").size(2);
        Chip own = Chip.of(model);
        short[] onPattern = Scope.readAll(Generator.builder(standard)
                .rateHz(Ratio.of(13_500_000))
                .pattern(TestPattern.BARS75)
                .chip(own)
                .traffic(caption.firmware(own, standard))
                .fields(5)
                .build())[0];
        double[] bars = Faults.source(standard, TestPattern.BARS75, false, 5);
        // From the middle of a field, upside down, at half the level and off centre.
        int skip = 123_456;
        short[] input = Faults.samples(Faults.map(new double[bars.length - skip], i -> 300 - bars[skip + i] / 2));
        short[] output = Scope.readAll(over(Chip.of(model), caption, input).build(), 1001)[0];

        assertThat(output).hasSameSizeAs(input);
        assertThat(events).containsExactly("LOCKED 0");
        int[] changed = IntStream.range(0, input.length)
                .filter(i -> output[i] != input[i])
                .toArray();
        assertThat(changed.length).isGreaterThan(5000);
        short[] plain = Faults.samples(bars);
        assertThat(Arrays.stream(changed)
                        .filter(i -> IntStream.rangeClosed(-1, 1)
                                .allMatch(d -> onPattern[skip + i + d] == plain[skip + i + d])))
                .isEmpty();
        assertThat(IntStream.range(0, input.length)
                        .mapToDouble(i -> Math.abs(output[i] - (300 * 32.768 - onPattern[skip + i] / 2.0)))
                        .max()
                        .orElseThrow())
                .as("what 6 ns make on a dot's edge")
                .isLessThan(600);
    }

    @Test
    void withTheDisplayOffTheInputPassesThrough() {
        short[] input = Faults.samples(Faults.noise(Faults.source(Standard.PAL, TestPattern.BARS75, false, 3), 30));
        Generator generator = over(Chip.of(ChipModel.LC7475), Caption.of("REC"), input)
                .traffic(new Script().transfer(0x0BE, 0x100))
                .build();
        assertThat(Arrays.mismatch(Scope.readAll(generator)[0], input)).isEqualTo(-1);
    }

    @ParameterizedTest
    @EnumSource(names = {"LC7475", "LC74730M"})
    void textStandsStillAgainstEachLinesOwnSync(ChipModel model) {
        Standard standard = model.standard();
        double[] aheadUs = Faults.randomUs(0.1);
        short[] input = Faults.samples(
                Faults.jittered(Faults.source(standard, TestPattern.BLACK, false, 2), standard, aheadUs));
        Chip chip = Chip.builder(model)
                .font(Font.of(model, (code, x, y) -> code < 60))
                .build();
        Scope scope = Scope.of(over(chip, Caption.of("11\n11\n11\n11"), input).build());
        Figures figures = Figures.of(standard);
        DoubleSummaryStatistics left = IntStream.range(1, figures.lines())
                .mapToDouble(line -> scope.crossing(320, figures.startUs(line) + 12, figures.startUs(line) + 20)
                        - figures.startUs(line)
                        + aheadUs[line - 1])
                .filter(Double::isFinite)
                .summaryStatistics();
        assertThat(left.getCount()).isEqualTo(8L * model.glyphHeight());
        assertThat(left.getMax() - left.getMin()).isLessThan(0.008);
    }

    @Test
    void textFallsBackToBlueWhileTheInputIsLateLostOrForeign() {
        double[] pal = Faults.source(Standard.PAL, TestPattern.BLACK, false, 6);
        double[] ntsc = Arrays.copyOf(Faults.source(Standard.NTSC, TestPattern.BLACK, false, 8), pal.length);
        double[] snow = Faults.noise(new double[pal.length], 12);
        short[] input = Faults.samples(Faults.join(new double[pal.length], pal, snow, pal, ntsc, pal));
        Scope scope = Scope.of(
                over(Chip.of(ChipModel.LC7475), Caption.of("AV"), input).build());
        // Each part lasts 120 ms, and the state must have settled within two fields.
        Map<Integer, String> settled = new TreeMap<>();
        for (String event : events) {
            int ms = Integer.parseInt(event.replaceFirst(".* ", ""));
            assertThat(ms % 120).isLessThanOrEqualTo(40);
            settled.put(ms / 120, event.replaceFirst(" .*", ""));
        }
        assertThat(settled.values())
                .containsExactly("NO_SYNC", "LOCKED", "NO_SYNC", "LOCKED", "OTHER_STANDARD", "LOCKED");
        for (int part = 0; part < 6; part++) {
            double startUs = 120_000.0 * part + 80_000 + 200 * 64;
            assertThat(scope.mean(startUs + 20, startUs + 50))
                    .as("blue, at the level of the last sync seen, or black")
                    .isCloseTo(part % 2 == 0 ? 227 : 0, within(7.0));
        }
    }

    @Test
    void theLc74730mKeysLumaAndChromaApart() {
        short[][] input = Scope.readAll(Generator.builder(Standard.NTSC)
                .rateHz(Ratio.of(13_500_000))
                .pattern(TestPattern.BARS75)
                .separateYc(true)
                .fields(2)
                .build());
        Chip chip = Chip.builder(ChipModel.LC74730M)
                .font(Font.of(ChipModel.LC74730M, (code, x, y) -> code < 60))
                .build();
        Generator generator = over(chip, Caption.of("11111111").size(3), input).build();
        short[][] output = Scope.readAll(generator);
        double onCyanUs = Figures.of(Standard.NTSC).startUs(55) + 24;
        assertThat(Scope.of(generator.info(), 0, output[0]).max(onCyanUs, onCyanUs + 3))
                .isCloseTo(285.7 * 1286 / 571, within(1.0));
        assertThat(Scope.of(generator.info(), 1, output[1]).max(onCyanUs, onCyanUs + 3))
                .isZero();
        assertThat(Scope.of(generator.info(), 1, output[1]).max(onCyanUs + 20, onCyanUs + 23))
                .isGreaterThan(290);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 16", "2, 32", "4, 64", "8, 128"})
    void syncJdgRisesAfterTheChosenNumberOfSyncsAndFallsWhenTheyStop(int sn, int syncs) {
        double[] black = Faults.source(Standard.NTSC, TestPattern.BLACK, false, 2);
        short[] input = Faults.samples(Faults.join(
                new double[858 * 100], Arrays.copyOfRange(black, 858 * 20, 858 * 420), new double[858 * 50]));
        Generator generator = over(Chip.of(ChipModel.LC74730M), Caption.of(""), input)
                .syncJudgement(true)
                .traffic((now, bus) -> {
                    bus.transfer(0xD0, sn);
                    return Traffic.QUIET;
                })
                .build();
        short[] pin = Scope.readAll(generator)[1];
        int[] high = IntStream.range(0, 550)
                .filter(line -> pin[858 * line + 400] > 0)
                .toArray();
        assertThat(high)
                .isEqualTo(IntStream.range(99 + syncs, sn == 0 ? 0 : 502).toArray());
    }
}

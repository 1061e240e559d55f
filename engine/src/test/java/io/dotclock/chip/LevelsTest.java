package io.dotclock.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.engine.Generator;
import io.dotclock.testing.Scope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The datasheets' levels and background phases, measured at the pin. */
class LevelsTest {
    @ParameterizedTest
    @CsvSource({
        "LC7471, 1200, 1486, 1771, 2057, 1851, 1851, 2485, 2986",
        "LC7471, 800, 1075, 1375, 1657, 1480, 1480, 2100, 2628",
        "LC74711, 800, 1050, 1375, 1700, 1500, 1500, 2075, 2650",
        "LC7475, 800, 1100, 1400, 1700, 1480, 1480, 2250, 2590",
        "LC74730M, 1000, 1285, 1571, 1857, 1685, 1714, 2228, 2857"
    })
    void theCompositePinHasTheLevelsOfItsTable(
            ChipModel model,
            double sync,
            double burstLow,
            double pedestal,
            double burstHigh,
            double border,
            double backgroundLow,
            double backgroundHigh,
            double character) {
        Chip.Builder builder = Chip.builder(model).font(Bed.shapes(model));
        Bed bed =
                new Bed((model == ChipModel.LC7471 && sync == 800 ? builder.levels(PinLevels.LC7471_LOW_TIP) : builder)
                        .build());
        Scope scope = Scope.of(colourWithBorder(bed).build());
        double start = bed.figures.startUs(200);
        Scope.Wave burst = bed.figures.burst(scope, 200);
        Scope.Wave background = scope.wave(bed.figures.subcarrierHz(), start + 20, start + 50);
        double[] measured = {
            scope.mean(start + 1, start + 4),
            burst.levelMv() - burst.peakToPeakMv() / 2,
            scope.mean(start + 8.4, start + 8.6),
            burst.levelMv() + burst.peakToPeakMv() / 2,
            level(bed, scope, -1),
            background.levelMv() - background.peakToPeakMv() / 2,
            background.levelMv() + background.peakToPeakMv() / 2,
            level(bed, scope, 3)
        };
        assertThat(measured)
                .containsExactly(
                        new double[] {
                            sync, burstLow, pedestal, burstHigh, border, backgroundLow, backgroundHigh, character
                        },
                        within(1.0));
    }

    @Test
    void theLc74730msLumaAndChromaPinsHaveTheirOwnLevels() {
        Bed bed = new Bed(ChipModel.LC74730M);
        Generator generator = colourWithBorder(bed).separateYc(true).build();
        short[][] pins = Scope.readAll(generator);
        Scope luma = Scope.of(generator.info(), 0, pins[0]);
        double start = bed.figures.startUs(200);
        double[] measured = {
            luma.mean(start + 1, start + 4),
            luma.max(start + 6, start + 7),
            level(bed, luma, -1),
            luma.max(start + 20, start + 50),
            level(bed, luma, 3)
        };
        assertThat(measured).containsExactly(new double[] {1000, 1571, 1685, 1971, 2857}, within(1.0));
        Scope.Wave burst = bed.figures.burst(Scope.of(generator.info(), 1, pins[1]), 200);
        assertThat(burst.levelMv()).isCloseTo(2500, within(1.0));
        assertThat(burst.peakToPeakMv()).isCloseTo(2786 - 2214, within(1.0));
    }

    @Test
    void standardLevelsScaleTheWholeTableToTheStandardsSync() {
        Bed bed = new Bed(ChipModel.LC74711);
        Scope scope = Scope.of(colourWithBorder(bed).pinLevels(false).build());
        assertThat(scope.mean(bed.figures.startUs(200) + 1, bed.figures.startUs(200) + 4))
                .isCloseTo(-285.7, within(0.1));
        assertThat(level(bed, scope, 3)).isCloseTo((2650 - 1375) * 285.714 / 575, within(0.2));
    }

    @Test
    void lvchaAndLvbkMoveOnlyTheirOwnLevels() {
        PinLevels levels = ChipModel.LC7475.levels().withCharacterVolts(2.3).withBorderVolts(1.7);
        Bed bed = new Bed(Chip.builder(ChipModel.LC7475)
                .font(Bed.shapes(ChipModel.LC7475))
                .levels(levels)
                .build());
        Scope scope = Scope.of(colourWithBorder(bed).build());
        assertThat(new double[] {level(bed, scope, 3), level(bed, scope, -1), level(bed, scope, -2)})
                .containsExactly(new double[] {2300, 1700, 1865}, within(1.0));
        assertThatThrownBy(() -> levels.withCharacterVolts(5)).hasMessageContaining("out of range");
    }

    /** Phases against the burst, by code, as the datasheets print them. */
    @ParameterizedTest
    @CsvSource({
        "LC7475, 0x280, 90 0 270 180 135 45 315 225",
        "LC74711, 0x280, 90 180 270 0 45 135 225 315",
        "LC74711, 0x080, 90 180 270 0 90 180 270 0",
        "LC7471, 0x080, 90 180 270 0 90 180 270 0",
        "LC74730M, 0, 90 180 270 0"
    })
    void eachBackgroundCodeHasItsPhase(ChipModel model, int control, String phases) {
        String[] degrees = phases.split(" ", -1);
        for (int code = 0; code < degrees.length; code++) {
            Bed bed = new Bed(model);
            bed.chip.transfer(
                    model.takesCommands() ? new int[] {0xD1 | code << 2, 0} : new int[] {0x0BE, control | code, 0x004});
            assertBackground(bed, 180 + Double.parseDouble(degrees[code]));
        }
    }

    @Test
    void inPalMTheLc74730mHasOnlyBlue() {
        for (int code = 0; code < 4; code++) {
            Bed bed = new Bed(Chip.builder(ChipModel.LC74730M).palM(true).build());
            bed.chip.transfer(0xD1 | code << 2, 0);
            assertBackground(bed, 0);
        }
    }

    @ParameterizedTest
    @EnumSource(ChipModel.class)
    void burstStopsOnlyWhenBothBitsAreSet(ChipModel model) {
        for (int bits = 0; bits < 4; bits++) {
            int noColour = bits & 1;
            int burstOff = bits >> 1;
            Bed bed = new Bed(model);
            bed.chip.transfer(
                    model.takesCommands()
                            ? new int[] {0xC0 | burstOff << 2, 1, 0xD1 | noColour << 1, 0}
                            : new int[] {0x0BF, 4 | bits});
            Scope scope = bed.run(1);
            assertThat(bed.figures.burst(scope, 200).peakToPeakMv() < 1)
                    .isEqualTo(bits == 3 && model != ChipModel.LC7471);
            assertThat(scope.max(bed.us(200, 0), bed.us(200, 50)) < bed.backgroundMv() + 1)
                    .isEqualTo(noColour == 1);
        }
    }

    private static void assertBackground(Bed bed, double degrees) {
        Scope scope = bed.run(1);
        for (int line = 200; line < 202; line++) {
            double measured = scope.wave(bed.figures.subcarrierHz(), bed.us(line, 0), bed.us(line, 200))
                    .degrees();
            assertThat(Scope.degreesApart(measured, bed.figures.vSign(line) * degrees))
                    .isCloseTo(0, within(0.1));
        }
    }

    private static Generator.Builder colourWithBorder(Bed bed) {
        bed.put(0, 0, Bed.SOLID, Bed.SOLID, Bed.SOLID, Bed.SOLID, Bed.SOLID, Bed.SOLID, Bed.SOLID, Bed.SOLID);
        bed.chip.transfer(
                bed.chip.model().takesCommands() ? new int[] {0xC0, 0x11, 0xD1, 0} : new int[] {0x0BF, 0x104});
        return bed.generator.fields(1);
    }

    private static double level(Bed bed, Scope scope, int below) {
        return scope.wave(bed.figures.subcarrierHz(), bed.us(bed.line(below), 10), bed.us(bed.line(below), 50))
                .levelMv();
    }
}

package io.dotclock.chip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.chip.internal.ChipCore;
import io.dotclock.chip.internal.Screen;
import io.dotclock.dsp.Ratio;
import io.dotclock.engine.Generator;
import io.dotclock.engine.TestPattern;
import io.dotclock.testing.Scope;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class WordChipTest {
    /** The datasheets' example: O is a cell from the line ROM and A one from RAM; then each row's first RAM address. */
    private static final List<String> EXAMPLE = List.of(
            "OOOOOOOOOOOOOOOOAAAAAAOO 00",
            "OAAAAOOOOOAAAAAAOOOOOOOO 06",
            "OAAAAAOOOOAAAAAAAAAAOOOO 10",
            "OOOOOAAAAOAAOAAOAAOOOOOO 1F",
            "OAAAAAAAAOAAOAAOAAOOOOOO 29",
            "OAAAAAAAOAAAAOAAAAAOAAOO 37",
            "AAAAAAAAAAAAOOOOOOOOOOOO 49",
            "AAAAAAAAAAAAOOOOOOOOOOOO 55",
            "OOOOOOOOOOOOAAAAAAAAAAAA 61",
            "OOOOOAAAAAAAAAAAAAAOOOOO 6D",
            "OOOOOOOOOOOOOOOAAOAAOAAO 7B",
            "AAAAAAAAAAAAAAAAAAAAAAAO 81");

    @ParameterizedTest
    @EnumSource(names = {"LC7471", "LC74711", "LC7475"})
    void theExampleScreenComesOutCellForCell(ChipModel model) {
        byte[] rom = new byte[288];
        for (int cell = 0; cell < rom.length; cell++) {
            rom[cell] = (byte) (EXAMPLE.get(cell / 24).charAt(cell % 24) == 'A' ? 0x80 : 48 + cell % 13);
        }
        // Each glyph is its own code in binary, two dots to a bit.
        Font barcodes = Font.of(model, (code, x, y) -> (code >> (x / 2) & 1) != 0);
        Bed bed = new Bed(
                Chip.builder(model).font(barcodes).lineRom(LineRom.of(rom)).build());
        IntStream.range(0, 12).forEach(row -> bed.chip.transfer(0x0B0 + row, 24 * row));
        IntStream.range(0, 176).forEach(address -> bed.chip.transfer(address, address % 47));
        Scope scope = bed.run(1);
        for (int row = 0; row < 12; row++) {
            int address = Integer.parseInt(EXAMPLE.get(row).substring(25), 16);
            for (int column = 0; column < 24; column++) {
                String bits = bed.read(scope, bed.line(18 * row + 9), 12 * column + 11, -2, 6);
                int expected = EXAMPLE.get(row).charAt(column) == 'A' ? address++ % 47 : rom[24 * row + column];
                assertThat(Integer.parseInt(bits.replace('#', '1').replace('.', '0'), 2))
                        .as("row %d, column %d", row, column)
                        .isEqualTo(expected);
            }
        }
    }

    @Test
    void ramPast175AndRomPast5ffShowNothing() {
        Chip chip = Chip.builder(ChipModel.LC7475)
                .lineRom(LineRom.of("\u0080".repeat(24).concat("R".repeat(1512)).getBytes(ISO_8859_1)))
                .build();
        IntStream.range(0, 176).forEach(address -> chip.transfer(address, 'x'));
        chip.transfer(0x0B9, 0x5FD, 0x7FF);
        assertThat(IntStream.range(6, 11).mapToObj(row -> chip.text(row).strip()))
                .containsExactly("x".repeat(24), "x".repeat(8), "", "RRR", "");
    }

    /** Along the dot's row and the row above it, at size 4: a cell with one dot, an empty glyph, a transparent cell. */
    @ParameterizedTest
    @CsvSource({
        "0, ....#....................., ..........................",
        "1, ....#....................., ..........................",
        "2, ...o#o...................., ...ooo....................",
        "3, oooo#ooooooooooooooooooo.., oooooooooooooooooooooooo.."
    })
    void eachBlankingModeHidesItsPartOfThePicture(int mode, String dotRow, String rowAbove) {
        Bed bed = new Bed(ChipModel.LC7475).put(0, 0, Bed.DOT, Bed.EMPTY, 0x7F);
        bed.chip.transfer(0x0BC, 0xC0 | 20, 0xC0 | 10, 0x080, mode << 7 | 0x005);
        Scope scope = bed.run(1);
        assertThat(bed.read(scope, bed.line(16), 2, 4, 26)).isEqualTo(dotRow);
        assertThat(bed.read(scope, bed.line(12), 2, 4, 26)).isEqualTo(rowAbove);
        assertThat(bed.read(scope, bed.line(23), 2, 4, 26)).isEqualTo(rowAbove);
        assertThat(bed.read(scope, bed.line(11), 2, 4, 26)).isEqualTo(mode == 3 ? rowAbove : ".".repeat(26));
    }

    @ParameterizedTest
    @CsvSource({"0, 700", "1, 595"})
    void withBlankingOffADotNeverDarkensThePicture(int mode, double onWhiteMv) {
        Bed bed = new Bed(ChipModel.LC7475).put(0, 0, Bed.SOLID).put(0, 21, Bed.SOLID);
        bed.chip.transfer(0x0BC, 15, 10, 0x080, mode << 7);
        bed.generator.pinLevels(false).pattern(TestPattern.BARS75);
        Scope scope = bed.run(1);
        assertThat(scope.at(bed.us(bed.line(5), -14))).isCloseTo(onWhiteMv, within(1.0));
        assertThat(scope.at(bed.us(bed.line(5), 238))).as("on blue").isCloseTo(595, within(1.0));
    }

    @ParameterizedTest
    @CsvSource({
        "LC7475, 0x00, 64, 64",
        "LC7475, 0x08, 64, 16",
        "LC7475, 0x10, 64, 32",
        "LC7475, 0x18, 64, 48",
        "LC7475, 0x38, 32, 24",
        "LC7471, 0x10, 64, 32",
        "LC7471, 0x28, 32, 8",
        "LC74711, 0x10, 32, 16",
        "LC74711, 0x28, 64, 16"
    })
    void onlyCellsWithTheFlBitBlinkAtTheChosenPeriodAndDuty(ChipModel model, int bits, int period, int visible) {
        Bed bed = new Bed(model).put(0, 0, Bed.SOLID | 0x80, Bed.SOLID);
        bed.chip.transfer(0x0BF, 0x085 | bits);
        Generator generator =
                bed.generator.rateHz(Ratio.of(13_500_000)).progressive(true).build();
        short[] samples = new short[bed.figures.lines() == 625 ? 864 * 312 : 858 * 262];
        for (int field = 0; field < 70; field++) {
            generator.read(samples);
            assertThat(bed.read(Scope.of(generator.info(), 0, samples), bed.line(5), 6, 12, 2))
                    .isEqualTo(field % period < visible ? "##" : ".#");
        }
    }

    @Test
    void sysRstClearsTheRegistersAndHoldsThemUntilCsRises() {
        Chip chip = Chip.of(ChipModel.LC7475);
        chip.transfer(0x000, 'A');
        chip.transfer(0x0BC, 0x15, 0x15, 0x0A3, 0x004);
        assertThat(chip.fields().stream().mapToInt(chip::get)).containsOnly(0);
        chip.transfer(0x0BF, 0x004);
        assertThat(ChipCore.of(chip).screen().internalSync()).isTrue();
        assertThat(chip.text(0)).startsWith("A");
    }

    @Test
    void rstClearsTheRegistersAndDeafensTheChipWhileLow() {
        Chip chip = Chip.of(ChipModel.LC74711).set(Lc747x.HP, 9);
        chip.holdReset(true);
        chip.transfer(0x0BD, 9);
        chip.holdReset(false);
        assertThat(List.of(chip.get(Lc747x.HP), chip.get(Lc747x.VP))).containsOnly(0);
    }

    @Test
    void writesAbove0bfAreIgnoredAndNeverWrapIntoRam() {
        Chip chip = Chip.of(ChipModel.LC7475);
        chip.transfer(IntStream.range(0, 600).map(i -> i == 0 ? 0x0C0 : 'A').toArray());
        assertThat(chip.text(0)).isBlank();
        chip.transfer(0xFF00, 'B');
        assertThat(chip.text(0)).as("only the low 8 bits of an address count").startsWith("B");
    }

    @ParameterizedTest
    @CsvSource({"0x100, 0, true", "0x180, 0, false", "0x100, 4, false", "0, 0, false"})
    void oscStpActsOnlyWithExternalSyncAndTheDisplayOff(int control, int mode, boolean stopped) {
        Chip chip = Chip.of(ChipModel.LC7475);
        chip.transfer(0x0BE, control, mode);
        assertThat(ChipCore.of(chip).screen().oscillatorsStopped()).isEqualTo(stopped);
    }

    @ParameterizedTest
    @CsvSource({"0x000, 0x085, 1865", "0x080, 0x081, 1400"})
    void noDotsShowWithTheDisplayOffOrWithExternalSyncAndNoInput(int control, int mode, double levelMv) {
        Bed bed = new Bed(ChipModel.LC7475).put(0, 0, Bed.SOLID);
        bed.chip.transfer(0x0BE, control, mode);
        assertThat(bed.run(1).at(bed.us(bed.line(5), 6))).isCloseTo(levelMv, within(1.0));
    }

    @Test
    void theHighestCodeIsTransparentOnlyWhileItsGlyphIsEmpty() {
        assertThat(ChipCore.of(Chip.of(ChipModel.LC7471)).screen().code(0, 0)).isEqualTo(Screen.TRANSPARENT);
        Font full = Font.of(ChipModel.LC7471, (code, x, y) -> true);
        assertThat(ChipCore.of(Chip.builder(ChipModel.LC7471).font(full).build())
                        .screen()
                        .code(0, 0))
                .isEqualTo(0x3F);
    }

    @Test
    void aNamedWriteKeepsTheRestOfItsRegisterAndRefusesWhatTheChipLacks() {
        Chip chip = Chip.of(ChipModel.LC7471).set(Lc747x.HP, 63).set(Lc747x.HSZ2, 2);
        assertThat(List.of(
                        ChipCore.of(chip).screen().leftTc(),
                        ChipCore.of(chip).screen().dotWidthTc(1)))
                .containsExactly(252, 3);
        assertThatThrownBy(() -> chip.set(Lc747x.HP, 64)).hasMessage("HP takes 0 to 63, not 64");
        assertThatThrownBy(() -> chip.set(Lc747x.CB_OFF, 1)).hasMessageContaining("LC7471 has no field");
    }
}

package io.dotclock.chip;

import static org.assertj.core.api.Assertions.assertThat;

import io.dotclock.chip.internal.ChipCore;
import io.dotclock.dsp.Ratio;
import io.dotclock.engine.Generator;
import io.dotclock.testing.Scope;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandChipTest {
    private final Chip chip = Chip.of(ChipModel.LC74730M);

    @Test
    void aFirstByteIsRetainedForAnyNumberOfSecondBytes() {
        chip.transfer(0xA6, 5, 9, 0x3F);
        assertThat(List.of(chip.get(Lc74730m.VP), chip.get(Lc74730m.VS1), chip.get(Lc74730m.VS2)))
                .containsExactly(63, 2, 1);
    }

    @Test
    void characterModeTakesEveryByteAsACharacterUntilCsRises() {
        chip.transfer(0x90, 0x21, 0xA2, 0xC0 | 0x23);
        assertThat(chip.text(0)).startsWith("ABC ");
        assertThat(List.of(
                        ChipCore.of(chip).screen().marked(0, 0),
                        ChipCore.of(chip).screen().marked(0, 1)))
                .containsExactly(false, true);
        assertThat(chip.get(Lc74730m.VP)).isZero();
        chip.transfer(0xA0, 7);
        assertThat(chip.get(Lc74730m.VP)).isEqualTo(7);
    }

    @Test
    void csRisingBringsBackCommand0() {
        chip.transfer(0xB0, 1);
        chip.transfer(5);
        chip.transfer(0x90, 0x21);
        assertThat(chip.get(Lc74730m.HP)).isOne();
        assertThat(chip.text(0)).startsWith("     A");
    }

    @Test
    void theWriteAddressSurvivesCsAndStepsIntoTheNextRowButNotPastTheLast() {
        chip.transfer(0x83, 22, 0x90, 0x21);
        chip.transfer(0x90, 0x22, 0x23);
        chip.transfer(0x89, 23, 0x90, 0x24, 0x25);
        assertThat(IntStream.range(0, 10).mapToObj(row -> chip.text(row).strip()))
                .containsExactly("", "", "", "AB", "C", "", "", "", "", "D");
    }

    @ParameterizedTest
    @CsvSource({
        "85 03/07/90 21, 5",
        "85/07/90 21, 5",
        "85 03/C0 01/07/90 21, 5",
        "84 17 90 3F/07/90 21, 5",
        "85 03/C1 00/07/90 21, 0",
        "85 03/reset/07/90 21, 0"
    })
    void aColumnOnItsOwnKeepsTheRowUntilAReset(String transfers, int row) {
        for (String transfer : transfers.split("/", -1)) {
            if (transfer.equals("reset")) {
                chip.holdReset(true);
                chip.holdReset(false);
            } else {
                chip.transfer(Arrays.stream(transfer.split(" ", -1))
                        .mapToInt(hex -> Integer.parseInt(hex, 16))
                        .toArray());
            }
        }
        assertThat(chip.text(row)).startsWith("       A");
    }

    @Test
    void sysRstHoldsUntilCsRises() {
        chip.transfer(0xB0, 9, 0xC1, 0x01, 0xA0, 9);
        assertThat(chip.fields().stream().mapToInt(chip::get)).containsOnly(0);
        chip.transfer(0xA0, 9);
        assertThat(chip.get(Lc74730m.VP)).isEqualTo(9);
    }

    /** Half dots 4 to 7 of glyph rows 2 and 3. In NTSC the second field, 263 lines on, is the lower half of each row. */
    @Test
    void diagonalStepsGetAQuarterDotInEachInnerCorner() {
        Bed bed = new Bed(ChipModel.LC74730M).put(0, 0, Bed.DIAGONAL);
        bed.generator.rateHz(Ratio.of(40_000_000));
        Scope scope = bed.run(2);
        assertThat(IntStream.of(2, 2 + 263, 3, 3 + 263)
                        .mapToObj(below -> bed.read(scope, bed.line(below), 2.25, 0.5, 4)))
                .containsExactly("##..", "###.", ".###", "..##");
    }

    /** A cell with its attribute set and one without, at size 3, in the two halves of a blink. */
    @ParameterizedTest
    @CsvSource({
        "0x01, 16, ....#.......#..., ....#.......#...",
        "0x11, 16, ...o#o.....o#o.., ...o#o.....o#o..",
        "0x03, 16, ####.###....#..., ####.###....#...",
        "0x05, 16, ....#.......#..., ............#...",
        "0x0D, 32, ....#.......#..., ............#...",
        "0x07, 16, ####.###....#..., ....#.......#..."
    })
    void borderReverseAndBlinkActAsTheDatasheetSays(int control, int halfPeriodFields, String first, String second) {
        Bed bed = new Bed(ChipModel.LC74730M).put(0, 0, Bed.DOT | 0x80, Bed.DOT);
        bed.chip.transfer(0xB2, 40, 0xC0, control);
        Generator generator = bed.generator.progressive(true).build();
        short[] samples = new short[910 * 262];
        for (int field = 0; field < 66; field++) {
            generator.read(samples);
            assertThat(bed.read(Scope.of(generator.info(), 0, samples), bed.line(4), 1.5, 3, 16))
                    .isEqualTo(field / halfPeriodFields % 2 == 0 ? first : second);
        }
    }
}

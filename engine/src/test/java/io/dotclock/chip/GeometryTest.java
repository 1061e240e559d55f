package io.dotclock.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.dsp.Ratio;
import io.dotclock.testing.Scope;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the dots fall, measured from the samples. */
class GeometryTest {
    @ParameterizedTest
    @CsvSource({
        "LC7475, 7000000, 17734475",
        "LC7475, 5000000, 13500000",
        "LC74711, 10000000, 13500000",
        "LC7471, 7000000, 14318182",
        "LC74730M, 8000000, 14318182",
        "LC74730M, 12000000, 13500000",
        "LC74730M, 5000000, 40000000"
    })
    void everyHorizontalPositionIsItsStepsAfterTheEndOfSync(ChipModel model, long dotClockHz, long rateHz) {
        Bed bed = new Bed(Chip.builder(model)
                .font(Bed.shapes(model))
                .dotClockHz(Ratio.of(dotClockHz))
                .build());
        Schedule schedule = new Schedule(bed.chip);
        for (int row = 0; row < 7; row++) {
            bed.put(row, 8, Bed.SOLID);
        }
        int lines = model.takesCommands() ? 56 : 64;
        for (int hp = 64 - lines; hp < 64; hp++) {
            schedule.set(
                    (long) (1000 * bed.figures.startUs(bed.line(63 - hp))) - 1000,
                    model.takesCommands() ? Lc74730m.HP : Lc747x.HP,
                    hp);
        }
        bed.generator.rateHz(Ratio.of(rateHz)).traffic(schedule);
        Scope scope = bed.run(1);
        for (int hp = 64 - lines; hp < 64; hp++) {
            double start = bed.figures.startUs(bed.line(63 - hp));
            double leftUs = 4.7 + (model.takesCommands() ? 2 * hp + 64 : 4 * hp + 96) * 1e6 / dotClockHz;
            if (leftUs < 59) {
                double left = bed.edgeUs(scope, start + 9);
                assertThat(left - start).as("HP %d", hp).isCloseTo(leftUs, within(0.008));
                assertThat(bed.edgeUs(scope, left + 0.3) - left)
                        .isCloseTo(model.glyphWidth() * 1e6 / dotClockHz, within(0.008));
            }
        }
    }

    /** The first line after the broad pulses is 4 and 316 in PAL, and 7 and 270 in NTSC. */
    @ParameterizedTest
    @CsvSource({"LC7475, 4, 4, 316", "LC74711, 4, 7, 270", "LC74730M, 2, 7, 270"})
    void everyVerticalPositionIsItsStepsAfterTheBroadPulsesAndBlankingIsSpared(
            ChipModel model, int step, int first, int second) {
        for (int vp = 0; vp < 64; vp++) {
            Bed bed = new Bed(model).put(0, 0, Bed.SOLID);
            bed.chip.set(model.takesCommands() ? Lc74730m.VP : Lc747x.VP, vp);
            Scope scope = bed.run(2);
            boolean pal = bed.figures.lines() == 625;
            for (int line = 1; line <= bed.figures.lines(); line++) {
                int below = line - (line < second ? first : second) - step * vp;
                boolean picture = pal
                        ? (line > 23 && line <= 310) || (line >= 336 && line <= 623)
                        : (line >= 21 && line <= 263) || line > 283;
                assertThat(bed.read(scope, line, 4, 0, 1).equals("#"))
                        .as("VP %d, line %d", vp, line)
                        .isEqualTo(picture && below >= 0 && below < model.glyphHeight());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"LC7475, 1 2 3 4", "LC7471, 1 2 3 4", "LC74730M, 1 2 3 1"})
    void eachGroupOfRowsHasItsOwnWidthAndHeight(ChipModel model, String sizesByCode) {
        int[] sizes = Arrays.stream(sizesByCode.split(" ", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
        for (int turn = 0; turn < 4; turn++) {
            Bed bed = new Bed(model);
            int[] widths = {turn, (turn + 1) % 4, model.takesCommands() ? 0 : (turn + 2) % 4};
            int[] heights = {(turn + 1) % 4, (turn + 3) % 4, model.takesCommands() ? 0 : turn % 2 * 2};
            int across = widths[0] | widths[1] << 2 | widths[2] << 4;
            int down = heights[0] | heights[1] << 2 | heights[2] << 4;
            bed.chip.transfer(
                    model.takesCommands()
                            ? new int[] {0xB0 | across, 40, 0xA0 | down, 20}
                            : new int[] {0x0BC, across << 6 | 20, down << 6 | 10});
            IntStream.range(0, 4).forEach(row -> bed.put(row, row % 2, Bed.SOLID));
            Scope scope = bed.run(1);
            int top = 0;
            for (int row = 0; row < 4; row++) {
                int widthTc = model.glyphWidth() * sizes[widths[Math.min(row, 2)]];
                int lines = model.glyphHeight() * sizes[heights[Math.min(row, 2)]];
                for (int line : new int[] {bed.line(top), bed.line(top + lines - 1)}) {
                    double left = bed.edgeUs(scope, bed.us(line, -10));
                    assertThat(left).isCloseTo(bed.us(line, row % 2 * widthTc), within(0.006));
                    assertThat(bed.edgeUs(scope, left + 0.3))
                            .isCloseTo(bed.us(line, (row % 2 + 1) * widthTc), within(0.006));
                }
                top += lines;
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"LC74711, 7.159091", "LC7475, 7", "LC7471, 7"})
    void onlyTheLc74711CanTakeItsDotClockFromTheCrystal(ChipModel model, double dotClockMhz) {
        Bed bed = new Bed(model).put(0, 10, Bed.SOLID);
        bed.chip.transfer(0x0BE, 0x480);
        double start = bed.figures.startUs(bed.line(5));
        assertThat(bed.edgeUs(bed.run(1), start + 12) - start).isCloseTo(4.7 + 200 / dotClockMhz, within(0.006));
    }

    @Test
    void textThatRunsOffThePictureIsCutAndLeavesBlankingAlone() {
        Bed plain = new Bed(ChipModel.LC7475);
        Bed bed = new Bed(ChipModel.LC7475);
        IntStream.range(0, 7 * 24).forEach(cell -> bed.put(cell / 24, cell % 24, Bed.SOLID));
        bed.chip.transfer(0x0BC, 0xFC0, 0xFC0, 0x080, 0x185);
        Scope with = bed.run(2);
        Scope without = plain.run(2);
        for (int line = 2; line < 625; line++) {
            double start = bed.figures.startUs(line);
            assertThat(with.between(start - 1.1, start + 10.1).toArray())
                    .isEqualTo(without.between(start - 1.1, start + 10.1).toArray());
        }
        assertThat(with.mean(6400 + 11, 6400 + 62)).isCloseTo(2590, within(1.0));
    }

    @Test
    void aWriteInMidFieldShowsFromTheFirstLineThatStartsAtOrAfterIt() {
        for (int lateNanos = 0; lateNanos <= 1; lateNanos++) {
            Bed bed = new Bed(ChipModel.LC7475).put(0, 0, Bed.SOLID);
            bed.generator.traffic(
                    new Schedule(bed.chip).transfer(64_000L * (bed.line(9) - 1) + lateNanos, 0x000, Bed.EMPTY));
            Scope scope = bed.run(1);
            assertThat(IntStream.range(7, 12)
                            .mapToObj(y -> bed.read(scope, bed.line(y), 6, 0, 1))
                            .collect(Collectors.joining()))
                    .isEqualTo(lateNanos == 0 ? "##..." : "###..");
        }
    }

    @ParameterizedTest
    @CsvSource({"LC7475, 313", "LC74711, 263", "LC7471, 263", "LC74730M, 263"})
    void nonInterlacedFieldsAreWholeLinesAndAllAlike(ChipModel model, int lines) {
        Bed bed = new Bed(model).put(0, 0, Bed.SOLID);
        bed.chip.set(model.takesCommands() ? Lc74730m.NON : Lc747x.NON, 1);
        Scope scope = bed.run(3);
        assertThat(scope.lengthUs()).isCloseTo(3 * lines * bed.figures.lineUs(), within(0.08));
        for (int field = 0; field < 3; field++) {
            assertThat(bed.read(scope, field * lines + bed.line(-1), 4, 0, 1)
                            + bed.read(scope, field * lines + bed.line(0), 4, 0, 1))
                    .isEqualTo(".#");
        }
    }
}

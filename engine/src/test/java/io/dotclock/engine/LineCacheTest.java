package io.dotclock.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.dotclock.chip.Blanking;
import io.dotclock.chip.Caption;
import io.dotclock.chip.Chip;
import io.dotclock.chip.ChipModel;
import io.dotclock.chip.Field;
import io.dotclock.chip.Font;
import io.dotclock.chip.Lc747x;
import io.dotclock.chip.LineRom;
import io.dotclock.chip.Schedule;
import io.dotclock.chip.internal.ChipCore;
import io.dotclock.chip.internal.Controls;
import io.dotclock.dsp.Ratio;
import io.dotclock.signal.Standard;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lines that were kept against lines painted afresh, while the chip is written to at random. */
class LineCacheTest {
    private static final int FRAME_SAMPLES = 525 * 910;
    private static final int STILL_FRAMES = 8;
    private static final int LOWER_CELL = ChipModel.COLUMNS + 3;

    /** A few cells, a whole row or a register now and then, with time between for the lines to be kept. */
    private static Generator generator(ChipModel model, boolean separateYc) {
        Chip chip = Chip.of(model);
        Controls controls = ChipCore.of(chip).controls();
        Schedule changes = new Schedule(chip);
        Random random = new Random(1);
        for (long nanos = 0; nanos < 4_000_000_000L; nanos += random.nextInt(400_000_000)) {
            Field field = List.of(
                            controls.hp(),
                            controls.vp(),
                            controls.blanking(),
                            controls.internalSync(),
                            controls.phase())
                    .get(random.nextInt(5));
            int row = random.nextInt(3);
            int[] cells = random.nextBoolean()
                    ? random.ints(3, 0, 256).toArray()
                    : IntStream.generate(() -> 0x7F).limit(24).toArray();
            if (random.nextInt(3) == 0) {
                changes.set(nanos, field, random.nextInt(Math.min(field.max(), 20) + 1));
            } else {
                int[] address = model.takesCommands() ? new int[] {0x80 | row, 0, 0x90} : new int[] {24 * row};
                changes.transfer(
                        nanos,
                        IntStream.concat(Arrays.stream(address), Arrays.stream(cells))
                                .toArray());
            }
        }
        return Generator.builder(Standard.NTSC)
                .pattern(TestPattern.BARS75)
                .separateYc(separateYc)
                .chip(chip)
                .traffic(Caption.of("HEAD\n{blink}HEAD{/blink}\nHEAD").firmware(chip, Standard.NTSC))
                .traffic(changes)
                .build();
    }

    @ParameterizedTest
    @CsvSource({"LC74711,false", "LC7471,true", "LC74730M,false"})
    void aKeptLineIsNeverStale(ChipModel model, boolean separateYc) {
        Generator running = generator(model, separateYc);
        short[][] kept = new short[separateYc ? 2 : 1][FRAME_SAMPLES];
        short[][] afresh = new short[kept.length][FRAME_SAMPLES];
        for (long frame = 0; frame < 120; frame++) {
            running.read(kept, FRAME_SAMPLES);
            if (frame % 3 == 0) {
                Generator fresh = generator(model, separateYc);
                fresh.seek(frame * FRAME_SAMPLES);
                fresh.read(afresh, FRAME_SAMPLES);
                assertThat(Arrays.deepEquals(kept, afresh))
                        .as("frame %d", frame)
                        .isTrue();
            }
        }
    }

    @Test
    void atTheAdaptersRateLinesAreRightAfterTheyHaveBeenKept() {
        long sample = 11L * 17_735_845;
        List<short[]> stretches = new ArrayList<>();
        for (long from : new long[] {0, sample}) {
            Generator card = Generator.builder(Standard.PAL)
                    .pattern(TestPattern.CARD)
                    .rateHz(Ratio.of(17_735_845))
                    .build();
            card.seek(from);
            short[] second = new short[17_735_845];
            for (long at = from; at <= sample; at += second.length) {
                card.read(second);
            }
            stretches.add(second);
        }
        assertThat(Arrays.mismatch(stretches.get(0), stretches.get(1))).isEqualTo(-1);
    }

    @Test
    void aRegisterChangesStillText() {
        assertShowsAfterStillText(chip -> chip.set(Lc747x.HP, chip.get(Lc747x.HP) + 1));
        assertShowsAfterStillText(chip -> chip.set(Lc747x.BLK, Blanking.TOTAL.ordinal()));
    }

    /** The lower row's border lies on the last line of the upper row, which has not changed itself. */
    @Test
    void aRowThatIsClearedTakesItsBorderWithIt() {
        assertShowsAfterStillText(chip -> chip.transfer(LOWER_CELL, LineRom.BLANK));
    }

    private static void assertShowsAfterStillText(Consumer<Chip> change) {
        short[] afresh = frameAfter(change, 1);
        assertThat(Arrays.mismatch(afresh, frameAfter(chip -> {}, 1))).isNotEqualTo(-1);
        assertThat(Arrays.mismatch(afresh, frameAfter(change, STILL_FRAMES))).isEqualTo(-1);
    }

    /** Two rows of solid cells are shown for some frames and then changed. It is always the same frame that is given. */
    private static short[] frameAfter(Consumer<Chip> change, int framesShown) {
        Chip chip = Chip.builder(ChipModel.LC74711)
                .font(Font.of(ChipModel.LC74711, (code, x, y) -> code == 'A'))
                .build();
        int[] addressAndCells = new int[1 + Lc747x.RAM_CELLS];
        Arrays.fill(addressAndCells, 1, addressAndCells.length, LineRom.BLANK);
        chip.transfer(addressAndCells);
        chip.transfer(0, 'A');
        chip.transfer(LOWER_CELL, 'A');
        chip.set(Lc747x.HP, 18).set(Lc747x.VP, 7).set(Lc747x.DSP_ON, 1).set(Lc747x.BLK, Blanking.FRAME.ordinal());
        Generator generator = Generator.builder(Standard.NTSC)
                .pattern(TestPattern.WHITE)
                .chip(chip)
                .build();
        short[] frame = new short[FRAME_SAMPLES];
        for (int i = 0; i < framesShown; i++) {
            generator.read(frame);
        }
        change.accept(chip);
        generator.seek((long) STILL_FRAMES * FRAME_SAMPLES);
        generator.read(frame);
        return frame;
    }
}

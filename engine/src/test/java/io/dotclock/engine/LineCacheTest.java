package io.dotclock.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.dotclock.chip.Caption;
import io.dotclock.chip.Chip;
import io.dotclock.chip.ChipModel;
import io.dotclock.chip.Field;
import io.dotclock.chip.Schedule;
import io.dotclock.chip.internal.ChipCore;
import io.dotclock.chip.internal.Controls;
import io.dotclock.signal.Standard;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lines that were kept against lines painted afresh, while the chip is written to at random. */
class LineCacheTest {
    private static final int FRAME_SAMPLES = 525 * 910;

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

    /** The lower row's border lies on the last line of the upper row, which has not changed itself. */
    @Test
    void aRowThatIsClearedTakesItsBorderWithIt() {
        short[][] frames = new short[2][FRAME_SAMPLES];
        for (int i = 0; i < 2; i++) {
            Chip chip = Chip.of(ChipModel.LC74711);
            Schedule changes = new Schedule(chip).transfer(0, 0, 'A').transfer(i * 500_000_000L, 24, 0x7F);
            Generator generator = Generator.builder(Standard.NTSC)
                    .pattern(TestPattern.WHITE)
                    .chip(chip)
                    .traffic(Caption.of("B\n{block}").firmware(chip, Standard.NTSC))
                    .traffic(changes)
                    .build();
            for (int frame = 0; frame < 20; frame++) {
                generator.read(frames[i]);
            }
        }
        assertThat(Arrays.mismatch(frames[0], frames[1])).isEqualTo(-1);
    }
}

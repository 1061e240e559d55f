package io.dotclock.chip;

import static org.assertj.core.api.Assertions.assertThat;

import io.dotclock.bus.Pin;
import io.dotclock.engine.Generator;
import io.dotclock.signal.Standard;
import io.dotclock.testing.Scope;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The example in the manual's page on the architecture. */
class LibraryExampleTest {
    @Test
    void textAppearsAtItsMomentAndGoesWithTheReset() {
        Chip chip = Chip.of(ChipModel.LC7475);
        chip.transfer(0x000, 'H', 'I');
        chip.set(Lc747x.HP, 20).set(Lc747x.VP, 12).set(Lc747x.EXT, 1);
        Schedule schedule = new Schedule(chip).set(20_000_000, Lc747x.DSP_ON, 1).pin(60_000_000, Pin.RST, false);
        Generator signal = Generator.builder(Standard.PAL)
                .chip(chip)
                .traffic(schedule)
                .fields(4)
                .build();
        short[] samples = new short[1 << 21];
        int count = signal.read(samples);

        assertThat(count).isEqualTo(2 * 709_379);
        Scope scope = Scope.of(signal.info(), 0, samples);
        assertThat(IntStream.range(0, 4)
                        .mapToObj(field -> scope.max(20_000.0 * field, 20_000.0 * field + 19_000) > 550))
                .containsExactly(false, true, true, false);
    }
}

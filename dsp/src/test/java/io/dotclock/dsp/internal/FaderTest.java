package io.dotclock.dsp.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FaderTest {
    /** Runs long enough for the compiler to vectorise the loop. */
    @Test
    void agreesWithPlainArithmeticAtEveryLengthAndOffset() {
        Random random = new Random(1);
        Fader fader = new Fader(300);
        for (int trial = 0; trial < 30_000; trial++) {
            int from = random.nextInt(9);
            int count = random.nextInt(301);
            int level = (short) random.nextInt();
            short[] samples = new short[310];
            long[] amounts = Fader.newAmounts(300);
            short[] expected = new short[310];
            for (int i = 0; i < samples.length; i++) {
                samples[i] = (short) random.nextInt();
                expected[i] = samples[i];
            }
            for (int i = 0; i < count; i++) {
                int amount = random.nextInt(16_385);
                amounts[i / 4] |= (long) amount << (16 * (i % 4));
                long exact = Math.round(samples[from + i] + (level - samples[from + i]) * (amount / 16_384.0));
                expected[from + i] = (short) exact;
            }
            fader.fade(samples, from, count, amounts, level);
            assertThat(Arrays.mismatch(samples, expected)).isEqualTo(-1);
        }
    }
}

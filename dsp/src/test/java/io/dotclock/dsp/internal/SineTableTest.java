package io.dotclock.dsp.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SineTableTest {
    /** Near a quarter of the rate the phase creeps, which is the hard case for a tape. */
    @ParameterizedTest
    @ValueSource(doubles = {0.25, 0.250000014, 0.24998069, 0.26515151515, 1.0 / 3, 0.0221681})
    void aCopiedWaveFollowsTheSineWithinItsPhaseStep(double cyclesPerSample) {
        SineTable sine = new SineTable(cyclesPerSample);
        SineTable.Wave wave = sine.wave(1000, 20_000);
        short[] samples = new short[1200];
        Random random = new Random(1);
        double worst = 0;
        for (int trial = 0; trial < 500; trial++) {
            int phase = random.nextInt();
            wave.copy(phase, samples, 7, samples.length);
            for (int i = 7; i < samples.length; i++) {
                double exact = 1000 + 20_000 * Math.sin(2 * Math.PI * (phase / 0x1p32 + i * cyclesPerSample));
                worst = Math.max(worst, Math.abs(samples[i] - exact));
            }
        }
        assertThat(worst).isLessThan(20_000 * Math.toRadians(0.044) + 1.5);
    }
}

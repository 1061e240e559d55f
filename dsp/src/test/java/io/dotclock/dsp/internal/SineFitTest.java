package io.dotclock.dsp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class SineFitTest {
    @Test
    void findsAWaveInPartOfACycleAndWhatIsLeftOver() {
        SineFit fit = SineFit.of(
                i -> 5 + 2 * Math.sin(2 * Math.PI * (0.3 + 0.07 * i)) - 3 * Math.cos(2 * Math.PI * (0.3 + 0.07 * i)),
                0,
                9,
                0.3,
                0.07);
        assertThat(new double[] {fit.level(), fit.wave().u(), fit.wave().v(), fit.residue()})
                .containsExactly(new double[] {5, 2, -3, 0}, within(1e-9));

        fit = SineFit.of(i -> i % 2 == 0 ? 1 : -1, 0, 8, 0, 0.25);
        assertThat(new double[] {fit.level(), fit.wave().u(), fit.wave().v(), fit.residue()})
                .containsExactly(new double[] {0, 0, 0, 8}, within(1e-9));
    }
}

package io.dotclock.dsp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SineFitTest {
    @Test
    void findsAWaveInPartOfACycleAndWhatIsLeftOver() {
        SineFit fit = new SineFit();
        fit.start(0.3, 0.07);
        IntStream.range(0, 9)
                .mapToDouble(i -> 2 * Math.PI * (0.3 + 0.07 * i))
                .forEach(angle -> fit.add(5 + 2 * Math.sin(angle) - 3 * Math.cos(angle)));
        assertThat(new double[] {fit.level(), fit.ofSine(), fit.ofCosine(), fit.residue()})
                .containsExactly(new double[] {5, 2, -3, 0}, within(1e-9));

        fit.start(0, 0.25);
        IntStream.range(0, 8).forEach(i -> fit.add(i % 2 == 0 ? 1 : -1));
        assertThat(new double[] {fit.level(), fit.ofSine(), fit.ofCosine(), fit.residue()})
                .containsExactly(new double[] {0, 0, 0, 8}, within(1e-9));
    }
}

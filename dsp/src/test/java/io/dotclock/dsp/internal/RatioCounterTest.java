package io.dotclock.dsp.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.dotclock.dsp.Ratio;
import org.junit.jupiter.api.Test;

class RatioCounterTest {
    @Test
    void steppingEqualsSeeking() {
        Ratio step = new Ratio(17_735_845L * 143, 2_250_000);
        RatioCounter stepped = new RatioCounter(step);
        RatioCounter sought = new RatioCounter(step);
        for (int i = 1; i <= 20_000; i++) {
            stepped.advance();
            sought.seek(i);
            assertThat(stepped.whole()).isEqualTo(sought.whole());
            assertThat(stepped.fractionQ32()).isEqualTo(sought.fractionQ32());
        }
    }

    @Test
    void threeThirdsAreExactlyOne() {
        RatioCounter counter = new RatioCounter(new Ratio(1, 3));
        counter.advance();
        counter.advance();
        counter.advance();
        assertThat(counter.whole()).isOne();
        assertThat(counter.fractionQ32()).isZero();
    }
}

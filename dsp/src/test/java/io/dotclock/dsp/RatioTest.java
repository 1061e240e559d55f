package io.dotclock.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.junit.jupiter.api.Test;

class RatioTest {
    @Test
    void decimalsAreExact() {
        assertThat(Ratio.of(new BigDecimal("4433618.75"))).isEqualTo(new Ratio(17_734_475, 4));
        assertThat(Ratio.of(new BigDecimal("13.5e6"))).isEqualTo(Ratio.of(13_500_000));
    }

    @Test
    void ntscHas910SamplesALineAtFourTimesItsSubcarrier() {
        assertThat(new Ratio(157_500_000, 11).dividedBy(new Ratio(2_250_000, 143)))
                .isEqualTo(Ratio.of(910));
    }

    @Test
    void aResultThatDoesNotFitThrowsInsteadOfWrapping() {
        assertThatThrownBy(() -> Ratio.of(Long.MAX_VALUE).times(2)).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void aRoundedProductMayPassThroughMoreThan64Bits() {
        assertThat(new Ratio(Long.MAX_VALUE, Long.MAX_VALUE - 1).times(1000, RoundingMode.CEILING))
                .isEqualTo(1001);
    }
}

package io.dotclock.transmission.internal.rf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UpconverterTest {
    /** The levels are those of sin(x)/x. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "61.25|50|made at 11.25 MHz, upright, and taken from the image above 50 MHz, 15.5 dB down",
                "591.25|138|made at 39.25 MHz, upright, and taken from the image above 552 MHz, 24.7 dB down",
                "175.25|100|made at 24.75 MHz, mirrored, and taken from the image below 200 MHz, 17.9 dB down"
            })
    void theLowestRateWithAClearImageIsChosen(double mhz, double rateMhz, String description) {
        DacPlan plan = DacPlan.choose(1e6 * mhz);
        assertThat(plan.describe()).isEqualTo(description);
        assertThat(plan.rateHz()).isEqualTo(1e6 * rateMhz);
    }

    /** A DAC that holds each sample has every frequency that the samples cannot tell apart, at sin(x)/x. */
    @ParameterizedTest
    @ValueSource(doubles = {61.25e6, 175.25e6, 591.25e6, 55.25e6})
    void theImageIsUprightLevelAndClean(double visionHz) throws IOException {
        DacPlan plan = DacPlan.choose(visionHz);
        double[] tonesHz = {0, -1e6, 4.43e6, 6.5e6};
        short[][] iq = new short[2][20_000];
        for (double hz : tonesHz) {
            for (int n = 0; n < iq[0].length; n++) {
                iq[0][n] += (short) (8000 * Math.cos(2 * Math.PI * hz * n * plan.factor() / plan.rateHz()));
                iq[1][n] += (short) (8000 * Math.sin(2 * Math.PI * hz * n * plan.factor() / plan.rateHz()));
            }
        }
        Air dac = new Air(plan.rateHz());
        Upconverter upconverter = new Upconverter(plan, dac);
        upconverter.write(iq, iq[0].length);
        upconverter.finish();
        DoubleUnaryOperator sent = hz -> dac.tone(visionHz + hz, 500, 400).amplitude()
                * Math.abs(Math.sin(Math.PI * (visionHz + hz) / plan.rateHz()))
                / (visionHz + hz);
        for (double hz : tonesHz) {
            assertThat(Air.decibels(sent.applyAsDouble(hz) / sent.applyAsDouble(0)))
                    .as("%s Hz", hz)
                    .isCloseTo(0, within(0.3));
        }
        for (double hz : new double[] {-4.43e6, 1e6, 6.5e6 - plan.rateHz() / plan.factor()}) {
            assertThat(Air.decibels(sent.applyAsDouble(hz) / sent.applyAsDouble(0)))
                    .as("%s Hz", hz)
                    .isLessThan(-40);
        }
    }
}

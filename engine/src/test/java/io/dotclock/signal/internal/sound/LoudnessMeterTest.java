package io.dotclock.signal.internal.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoudnessMeterTest {
    /** EBU Tech 3341's cases 1 to 5: 1 kHz on both sides, as seconds at a level in dBFS. */
    @ParameterizedTest
    @CsvSource({
        "20 -23,-23",
        "20 -33,-33",
        "10 -36 60 -23 10 -36,-23",
        "10 -72 10 -36 60 -23 10 -36 10 -72,-23",
        "20 -26 20.1 -20 20 -26,-23"
    })
    void itReadsTheEbusTestSignals(String parts, double lufs) {
        LoudnessMeter meter = new LoudnessMeter();
        double[] numbers = Arrays.stream(parts.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        short[] cycle = new short[2 * 48];
        for (int part = 0; part < numbers.length; part += 2) {
            for (int i = 0; i < cycle.length; i++) {
                cycle[i] = (short)
                        Math.round(32_768 * Math.pow(10, numbers[part + 1] / 20) * Math.sin(Math.PI * (i >> 1) / 24));
            }
            for (int ms = 0; ms < 1000 * numbers[part]; ms++) {
                meter.add(cycle, 48);
            }
        }
        assertThat(meter.lufs().orElseThrow()).isCloseTo(lufs, within(0.1));
    }
}

package io.dotclock.bus;

import static org.assertj.core.api.Assertions.assertThat;

import io.dotclock.chip.Chip;
import io.dotclock.chip.ChipModel;
import io.dotclock.chip.Lc747x;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PinsTest {
    private final Chip chip = Chip.of(ChipModel.LC7475);
    private final Pins pins = new Pins(chip);
    private final Map<Breach.Rule, Long> times = new EnumMap<>(Map.of(
            Breach.Rule.SCLK_HIGH,
            400L,
            Breach.Rule.SCLK_LOW,
            400L,
            Breach.Rule.CS_HIGH,
            5000L,
            Breach.Rule.CS_HOLD,
            5000L,
            Breach.Rule.WRITE_TIME,
            5000L));
    private long now;

    /** The datasheets' minima, in nanoseconds. */
    @ParameterizedTest
    @CsvSource({"SCLK_HIGH, 200", "SCLK_LOW, 200", "CS_HIGH, 1000", "CS_HOLD, 2000", "WRITE_TIME, 1000"})
    void aRuleIsBrokenOneNanosecondBelowItsMinimumAndTheDataStillArrives(Breach.Rule rule, long minimum) {
        times.put(rule, minimum);
        send(32, 0x0BC, 21);
        send(32, 0x0BD, 22);
        assertThat(pins.breaches().firsts()).isEmpty();
        times.put(rule, minimum - 1);
        long before = now;
        send(32, 0x0BC, 23);
        assertThat(pins.breaches().firsts())
                .filteredOn(breach -> breach.rule() == rule)
                .singleElement()
                .satisfies(breach -> {
                    assertThat(breach.measured()).isEqualTo(minimum - 1);
                    assertThat(breach.atNanos()).isBetween(before, now);
                });
        assertThat(chip.get(Lc747x.HP)).isEqualTo(23);
    }

    @ParameterizedTest
    @CsvSource({"200, 0", "199, 1"})
    void setUpAndHoldTimesAreMeasuredFromTheRisingClock(long nanos, long breaches) {
        pins.set(0, Pin.SCLK, false);
        pins.set(1000 - nanos, Pin.CS, false);
        pins.set(1000 - nanos, Pin.SIN, false);
        pins.set(1000, Pin.SCLK, true);
        pins.set(1000 + nanos, Pin.SIN, true);
        assertThat(Stream.of(Breach.Rule.CS_SETUP, Breach.Rule.SIN_SETUP, Breach.Rule.SIN_HOLD)
                        .map(pins.breaches()::count))
                .containsOnly(breaches);
    }

    @Test
    void wordsMustBeTenMicrosecondsApart() {
        times.putAll(Map.of(Breach.Rule.SCLK_HIGH, 200L, Breach.Rule.SCLK_LOW, 200L, Breach.Rule.WRITE_TIME, 4000L));
        send(48, 0x0BC, 1, 2);
        times.put(Breach.Rule.WRITE_TIME, 3999L);
        send(48, 0x0BC, 1, 2);
        assertThat(pins.breaches().count(Breach.Rule.WORD_TIME)).isEqualTo(2);
        assertThat(pins.breaches().firsts())
                .singleElement()
                .asString()
                .startsWith("word time of 9999 ns (minimum 10000 ns) at 0.0000");
    }

    @Test
    void aPartialWordIsDroppedAndClocksWithCsHighAreIgnored() {
        send(31, 0x0BC, 21);
        assertThat(chip.get(Lc747x.HP)).isZero();
        assertThat(pins.breaches().count(Breach.Rule.WHOLE_WORDS)).isOne();
        pins.set(++now, Pin.SCLK, false);
        pins.set(++now, Pin.SCLK, true);
        send(32, 0x0BC, 22);
        assertThat(chip.get(Lc747x.HP)).isEqualTo(22);
        pins.set(++now, Pin.RST, false);
        assertThat(chip.get(Lc747x.HP)).isZero();
    }

    private void send(int bits, int... words) {
        pins.set(now += times.get(Breach.Rule.CS_HIGH), Pin.CS, false);
        for (int bit = 0; bit < bits; bit++) {
            now += bit % 16 == 0
                    ? times.get(Breach.Rule.WRITE_TIME) - times.get(Breach.Rule.SCLK_LOW)
                    : times.get(Breach.Rule.SCLK_HIGH);
            pins.set(now, Pin.SCLK, false);
            pins.set(now, Pin.SIN, (words[bit / 16] >> (bit % 16) & 1) != 0);
            pins.set(now += times.get(Breach.Rule.SCLK_LOW), Pin.SCLK, true);
        }
        pins.set(now += times.get(Breach.Rule.CS_HOLD), Pin.CS, true);
    }
}

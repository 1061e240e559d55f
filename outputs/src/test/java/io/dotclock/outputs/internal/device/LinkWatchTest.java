package io.dotclock.outputs.internal.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The times of the library's calls, on a clock of the test's own. */
class LinkWatchTest {
    private static final double BUFFER = 1_310_720;
    private static final double PAL_HZ = 17_735_845;

    /** The library asks for three buffers at once, and then for one as each transfer ends. */
    private static LinkWatch started(double rateHz) {
        LinkWatch watch = new LinkWatch(rateHz);
        for (int call = 0; call < 3; call++) {
            watch.called(call * 1_000_000L, false);
        }
        return watch;
    }

    @ParameterizedTest
    @CsvSource({"17735845, 35e6", "17735845, 50e6", "14318170, 40e6", "7780000, 15e6", "100e6, 35e6", "27e6, 8e6"})
    void aSlowLinkIsFoundWithinTwoSecondsAndMeasured(double rateHz, double linkBytesPerSecond) {
        LinkWatch watch = started(rateHz);
        Random jitter = new Random(1);
        double period = 3 * BUFFER / linkBytesPerSecond;
        for (double seconds = period; seconds < 2; seconds += period) {
            assertThat(watch.called((long) (1e9 * seconds) + jitter.nextInt(3_000_000), false))
                    .isFalse();
        }
        assertThat(3 * watch.shortfallHz().orElseThrow()).isCloseTo(linkBytesPerSecond, withinPercentage(1));
    }

    @Test
    void anHourWithASlowCrystalAndLateCallsIsNoSlowLink() {
        LinkWatch watch = started(PAL_HZ);
        Random jitter = new Random(1);
        double period = 1.001 * BUFFER / PAL_HZ;
        for (double seconds = period; seconds < 3600; seconds += period) {
            watch.called((long) (1e9 * seconds) + jitter.nextInt(70_000_000), false);
        }
        assertThat(watch.shortfallHz()).isEmpty();
    }

    @Test
    void aProcessThatKeepsStandingStillStallsAndIsNoSlowLink() {
        LinkWatch watch = started(PAL_HZ);
        long nanos = 0;
        int stalls = 0;
        for (int round = 0; round < 10; round++) {
            for (int ms : new int[] {74, 74, 900, 3, 3, 3}) {
                nanos += ms * 1_000_000L;
                stalls += watch.called(nanos, false) ? 1 : 0;
            }
        }
        assertThat(stalls).isEqualTo(10);
        assertThat(watch.shortfallHz()).isEmpty();
    }
}

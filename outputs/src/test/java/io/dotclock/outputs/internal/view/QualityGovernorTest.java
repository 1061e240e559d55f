package io.dotclock.outputs.internal.view;

import static io.dotclock.outputs.internal.tube.Quality.FULL;
import static io.dotclock.outputs.internal.tube.Quality.NARROW;
import static io.dotclock.outputs.internal.tube.Quality.PLAIN;
import static io.dotclock.outputs.internal.tube.Quality.SMALL;
import static org.assertj.core.api.Assertions.assertThat;

import io.dotclock.outputs.internal.tube.Quality;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** A window of 60 fields a second, on a machine and a clock of the test's own. */
class QualityGovernorTest {
    private static final double FIELD_NANOS = 1e9 / 60;
    private static final int FIELDS_THAT_MAY_WAIT = 3;

    /** The system's clock may start anywhere, and wrap. */
    private long nowNanos = Long.MAX_VALUE - 5_000_000_000L;

    private final QualityGovernor governor = new QualityGovernor(() -> nowNanos);
    private final List<Quality> changes = new ArrayList<>();
    private double fieldsBehind;
    private int jumps;

    private void run(double seconds, ToDoubleFunction<Quality> load) {
        run(seconds, load, false);
    }

    private void run(double seconds, ToDoubleFunction<Quality> load, boolean displayDrops) {
        for (long endNanos = nowNanos + (long) (1e9 * seconds); nowNanos - endNanos < 0; ) {
            Quality quality = governor.quality();
            double fields = load.applyAsDouble(quality);
            nowNanos += (long) (FIELD_NANOS * Math.max(fields, 1 - fieldsBehind));
            fieldsBehind = Math.max(0, fieldsBehind + fields - 1);
            boolean jumped = fieldsBehind > FIELDS_THAT_MAY_WAIT;
            if (jumped) {
                fieldsBehind = 0;
                jumps++;
            }
            governor.drew(fields, jumped || displayDrops);
            if (governor.quality() != quality) {
                changes.add(governor.quality());
            }
        }
    }

    private static ToDoubleFunction<Quality> atFull(double load) {
        return quality -> load * quality.cost();
    }

    @Test
    void aSlowStartAndAHiccupChangeNothing() {
        run(0.9, atFull(4));
        run(5, atFull(0.7));
        run(0.01, atFull(20));
        run(5, atFull(0.7));
        assertThat(changes).isEmpty();
    }

    @Test
    void qualityFallsBeforeAnyFieldIsDroppedAndComesBack() {
        run(2, atFull(0.6));
        run(5, atFull(1.1));
        assertThat(changes).containsExactly(PLAIN);
        run(5, atFull(1.6));
        assertThat(changes).containsExactly(PLAIN, NARROW, SMALL);
        assertThat(jumps).isZero();
        run(4, atFull(0.6));
        assertThat(changes).containsExactly(PLAIN, NARROW, SMALL, NARROW, PLAIN, FULL);
    }

    @Test
    void aHopelessMachineStaysAtTheCheapest() {
        run(60, atFull(6));
        assertThat(changes).containsExactly(PLAIN, NARROW, SMALL);
    }

    @Test
    void noSteadyLoadMakesItOscillate() {
        Random jitter = new Random(1);
        for (int percent = 50; percent <= 220; percent += 5) {
            run(30, atFull(0.1));
            changes.clear();
            double load = percent / 100.0;
            run(60, quality -> load * quality.cost() * (0.9 + 0.2 * jitter.nextDouble()));
            assertThat(changes).as("at %d%%", percent).isSorted().doesNotContain(FULL);
        }
    }

    @Test
    void aRiseThatFailsIsTriedMoreAndMoreRarely() {
        ToDoubleFunction<Quality> dearGlow = quality -> quality == FULL ? 1.2 : 0.4;
        run(120, dearGlow);
        assertThat(changes).filteredOn(FULL::equals).hasSize(4);
        changes.clear();
        run(600, dearGlow);
        assertThat(changes).containsExactly(FULL, PLAIN, FULL, PLAIN);
        run(300, atFull(0.5));
        run(1, atFull(1.1));
        run(2, atFull(0.5));
        assertThat(changes).endsWith(FULL, PLAIN, FULL);
    }

    @Test
    void dropsLowerTheQualityOnlyIfDrawingMayBeTheirCause() {
        run(10, atFull(0.2), true);
        assertThat(changes).isEmpty();
        run(30, atFull(0.6), true);
        assertThat(changes).containsExactly(PLAIN);
    }
}

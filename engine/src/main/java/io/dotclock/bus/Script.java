package io.dotclock.bus;

import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Transfers, resets and waits in order. Transfers take no time. A script plays once. */
public final class Script implements Traffic {
    private record Step(int @Nullable [] words, boolean reset, long nanos, long lines, long fields) {}

    private final Queue<Step> steps = new ArrayDeque<>();
    // Lines are summed apart from clock time, so that a wait of whole lines ends exactly on one.
    private long waitedNanos;
    private long waitedHalfLines;

    public Script transfer(int... words) {
        return then(new Step(words.clone(), false, 0, 0, 0));
    }

    /** Pulses RST. */
    public Script reset() {
        return then(new Step(null, true, 0, 0, 0));
    }

    public Script waitNanos(long nanos) {
        return then(new Step(null, false, nanos, 0, 0));
    }

    public Script waitLines(long lines) {
        return then(new Step(null, false, 0, lines, 0));
    }

    /** Fields have the length that the raster has when the wait starts. */
    public Script waitFields(long fields) {
        return then(new Step(null, false, 0, 0, fields));
    }

    @Override
    public long play(RasterClock now, Bus bus) {
        while (!steps.isEmpty()) {
            long dueNanos = waitedNanos + now.nanosOf(waitedHalfLines);
            if (dueNanos > now.nanos()) {
                return dueNanos;
            }
            Step step = steps.remove();
            if (step.words != null) {
                bus.transfer(step.words);
            } else if (step.reset) {
                bus.reset();
            }
            waitedNanos += step.nanos;
            waitedHalfLines += 2 * step.lines + step.fields * now.halfLinesPerField();
        }
        return QUIET;
    }

    private Script then(Step step) {
        if (step.nanos < 0 || step.lines < 0 || step.fields < 0) {
            throw new IllegalArgumentException("a wait cannot be negative");
        }
        steps.add(step);
        return this;
    }
}

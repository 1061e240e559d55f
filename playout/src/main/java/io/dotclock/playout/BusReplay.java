package io.dotclock.playout;

import io.dotclock.bus.RasterClock;
import io.dotclock.bus.Traffic;
import io.dotclock.chip.Chip;
import io.dotclock.chip.internal.BusTrace;
import io.dotclock.chip.internal.ChipCore;
import io.dotclock.formats.BusFile;
import io.dotclock.playout.internal.watch.BusFindings;
import io.dotclock.signal.Notice;
import io.dotclock.signal.internal.StandardParameters;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Plays bus traffic into a chip with no signal, jumping from one event to the next, and explains it. */
public final class BusReplay {
    private BusReplay() {}

    /**
     * Leaves the chip as the traffic does.
     *
     * @param lines takes the explanation, transfer by transfer and register by register
     * @param stop is asked between events
     * @return what the user should know about the traffic, and about the state in which it has left the chip
     */
    public static List<Notice> explain(Chip chip, BusFile bus, Consumer<String> lines, BooleanSupplier stop) {
        JumpingClock clock = new JumpingClock(StandardParameters.of(chip.model().standard()));
        BusTrace trace = new BusTrace(chip, clock::nanos, lines);
        for (long next = 0; next != Traffic.QUIET && !stop.getAsBoolean(); next = bus.play(clock, trace)) {
            clock.nanos = next;
        }
        trace.flush();
        // In its equipment, a chip on external sync had a picture.
        ChipCore core = ChipCore.of(chip);
        return BusFindings.of(core, bus, !core.screen().internalSync());
    }

    private static final class JumpingClock implements RasterClock {
        private final StandardParameters spec;
        private long nanos;

        JumpingClock(StandardParameters spec) {
            this.spec = spec;
        }

        @Override
        public long nanos() {
            return nanos;
        }

        @Override
        public long field() {
            return nanos / nanosOf(halfLinesPerField());
        }

        @Override
        public int halfLinesPerField() {
            return spec.lines();
        }

        @Override
        public long nanosOf(long halfLines) {
            return spec.halfLineNanos().times(halfLines, RoundingMode.FLOOR);
        }

        @Override
        public boolean hasInput() {
            return false;
        }
    }
}

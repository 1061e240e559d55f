package io.dotclock.chip;

import io.dotclock.bus.Breaches;
import io.dotclock.bus.Bus;
import io.dotclock.bus.Pin;
import io.dotclock.bus.Pins;
import io.dotclock.bus.RasterClock;
import io.dotclock.bus.Traffic;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Traffic for one chip at given moments of the signal, at any depth of the bus. What is due at a moment shows from the
 * first line that starts at or after it. Entries may be added in any order, and while the signal runs.
 */
public final class Schedule implements Traffic {
    private record Entry(long nanos, long order, Runnable action) {}

    private final Chip chip;
    private final Pins pins;
    private final Queue<Entry> entries =
            new PriorityQueue<>(Comparator.comparingLong(Entry::nanos).thenComparingLong(Entry::order));
    private long added;

    public Schedule(Chip chip) {
        this.chip = chip;
        pins = new Pins(chip);
    }

    public Schedule pin(long nanos, Pin pin, boolean high) {
        return at(nanos, () -> pins.set(nanos, pin, high));
    }

    public Schedule transfer(long nanos, int... words) {
        int[] copy = words.clone();
        return at(nanos, () -> chip.transfer(copy));
    }

    public Schedule set(long nanos, Field field, int value) {
        // Checked now, while the caller can still tell which call was wrong.
        field.write(chip.get(field), value);
        return at(nanos, () -> chip.set(field, value));
    }

    /** Those of the pin changes played so far. */
    public Breaches breaches() {
        return pins.breaches();
    }

    @Override
    public long play(RasterClock now, Bus bus) {
        while (!entries.isEmpty() && entries.element().nanos <= now.nanos()) {
            entries.remove().action.run();
        }
        return entries.isEmpty() ? QUIET : entries.element().nanos;
    }

    private Schedule at(long nanos, Runnable action) {
        entries.add(new Entry(nanos, added++, action));
        return this;
    }
}

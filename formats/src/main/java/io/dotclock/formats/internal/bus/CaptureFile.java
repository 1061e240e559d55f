package io.dotclock.formats.internal.bus;

import io.dotclock.bus.Breaches;
import io.dotclock.bus.Bus;
import io.dotclock.bus.Pin;
import io.dotclock.bus.Pins;
import io.dotclock.bus.RasterClock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plays a capture into a chip's pins. */
final class CaptureFile implements BusSource {
    private final Capture capture;
    private @Nullable Pins pins;
    private int levels = Pin.ALL_HIGH;
    private boolean pending;

    CaptureFile(Capture capture) {
        this.capture = capture;
        pending = nextChange();
    }

    @Override
    public long play(RasterClock now, Bus bus) {
        if (pins == null) {
            pins = new Pins(bus);
        }
        while (pending && capture.nanos() <= now.nanos()) {
            pins.setAll(capture.nanos(), levels);
            pending = nextChange();
        }
        return pending ? capture.nanos() : QUIET;
    }

    @Override
    public List<String> timingReport() {
        if (pins == null) {
            return List.of();
        }
        Breaches breaches = pins.breaches();
        return breaches.firsts().stream()
                .map(first -> breaches.count(first.rule()) == 1
                        ? "1 breach: " + first
                        : breaches.count(first.rule()) + " breaches, the first: " + first)
                .toList();
    }

    @Override
    public List<String> notes() {
        return capture.notes();
    }

    @Override
    public void close() {
        capture.close();
    }

    private boolean nextChange() {
        while (capture.next()) {
            if (capture.levels() != levels) {
                levels = capture.levels();
                return true;
            }
        }
        return false;
    }
}

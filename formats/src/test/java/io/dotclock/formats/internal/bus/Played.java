package io.dotclock.formats.internal.bus;

import io.dotclock.bus.Bus;
import io.dotclock.bus.RasterClock;
import io.dotclock.bus.Traffic;
import java.nio.file.Path;
import java.util.List;

/** Plays a bus file to its end and writes down what arrives. */
final class Played implements Bus, RasterClock {
    private final StringBuilder log = new StringBuilder();
    private long nanos;

    /** As in {@code 5000:[ BC 18 ]}, with the time of each transfer in nanoseconds. */
    static String log(Path file, CaptureOptions options) {
        Played played = new Played();
        played.play(file, options);
        return played.log.toString().strip();
    }

    static List<String> notes(Path file, CaptureOptions options) {
        return new Played().play(file, options);
    }

    static String log(Path file) {
        return log(file, CaptureOptions.NONE);
    }

    private List<String> play(Path file, CaptureOptions options) {
        try (BusSource bus = BusSources.open(file, 16, options)) {
            for (long next = 0; next != Traffic.QUIET; next = bus.play(this, this)) {
                nanos = next;
            }
            return bus.notes();
        }
    }

    @Override
    public void select() {
        log.append(' ').append(nanos).append(":[");
    }

    @Override
    public void word(int word) {
        log.append(String.format(" %X", word));
    }

    @Override
    public void deselect() {
        log.append(" ]");
    }

    @Override
    public void holdReset(boolean held) {
        log.append(held ? " " + nanos + ":reset" : "");
    }

    @Override
    public int wordBits() {
        return 16;
    }

    @Override
    public long nanos() {
        return nanos;
    }

    @Override
    public long field() {
        return nanos / 20_000_000;
    }

    @Override
    public int halfLinesPerField() {
        return 625;
    }

    @Override
    public long nanosOf(long halfLines) {
        return 32_000 * halfLines;
    }

    @Override
    public boolean hasInput() {
        return false;
    }
}

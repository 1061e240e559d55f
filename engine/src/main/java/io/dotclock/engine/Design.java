package io.dotclock.engine;

import java.util.function.Consumer;
import java.util.function.DoubleToIntFunction;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A test picture as a formula. Heights run from 0 at the top to 1 at the bottom, and a little beyond.
 *
 * @param band gives heights that look alike the same number, so that they are drawn once; null if each is different
 * @param passes how many heights within a row are averaged, to smooth sloping edges
 */
record Design(@Nullable DoubleToIntFunction band, int passes, Drawing drawing) {
    /** Draws the line at a height, on black. */
    interface Drawing {
        void draw(Sketch line, double height);
    }

    /** The same on every line. */
    static Design upright(Consumer<Sketch> drawing) {
        return new Design(height -> 0, 1, (line, height) -> drawing.accept(line));
    }

    /** {@code drawing} is given the band's number in place of the height. */
    static Design banded(DoubleToIntFunction band, ObjIntConsumer<Sketch> drawing) {
        return new Design(band, 1, (line, height) -> drawing.accept(line, band.applyAsInt(height)));
    }
}

package io.dotclock.engine.internal.pattern;

import io.dotclock.engine.internal.encode.OversampledLine;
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
public record PatternDefinition(@Nullable DoubleToIntFunction band, int passes, Drawing drawing) {
    /** Draws the line at a height, on black. */
    interface Drawing {
        void draw(OversampledLine line, double height);
    }

    /** The same on every line. */
    static PatternDefinition upright(Consumer<OversampledLine> drawing) {
        return new PatternDefinition(height -> 0, 1, (line, height) -> drawing.accept(line));
    }

    /** {@code drawing} is given the band's number in place of the height. */
    static PatternDefinition banded(DoubleToIntFunction band, ObjIntConsumer<OversampledLine> drawing) {
        return new PatternDefinition(band, 1, (line, height) -> drawing.accept(line, band.applyAsInt(height)));
    }
}

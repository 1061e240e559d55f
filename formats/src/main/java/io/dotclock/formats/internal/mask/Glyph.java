package io.dotclock.formats.internal.mask;

import io.dotclock.chip.Font;
import java.util.BitSet;

/** The lit dots of one glyph and the box around them. Y runs down, and right and bottom lie just outside the box. */
final class Glyph {
    static final Glyph EMPTY = of(0, 0, (x, y) -> false);

    @FunctionalInterface
    interface Dots {
        boolean lit(int x, int y);
    }

    final int left;
    final int top;
    final int right;
    final int bottom;

    private final BitSet dots = new BitSet();

    /** Takes the dots within an area whose top left corner is at {@code x0, y0}. */
    Glyph(int x0, int y0, int width, int height, Dots source) {
        int minX = x0 + width;
        int minY = y0 + height;
        int endX = x0;
        int endY = y0;
        for (int y = y0; y < y0 + height; y++) {
            for (int x = x0; x < x0 + width; x++) {
                if (source.lit(x, y)) {
                    minX = Math.min(minX, x);
                    minY = Math.min(minY, y);
                    endX = Math.max(endX, x + 1);
                    endY = y + 1;
                }
            }
        }
        left = Math.min(minX, endX);
        top = Math.min(minY, endY);
        right = endX;
        bottom = endY;
        for (int i = 0; i < width() * height(); i++) {
            dots.set(i, source.lit(left + i % width(), top + i / width()));
        }
    }

    static Glyph of(int width, int height, Dots source) {
        return new Glyph(0, 0, width, height, source);
    }

    static Glyph of(Font font, int code) {
        return of(font.width(), font.height(), (x, y) -> font.lit(code, x, y));
    }

    int width() {
        return right - left;
    }

    int height() {
        return bottom - top;
    }

    boolean isEmpty() {
        return dots.isEmpty();
    }

    boolean lit(int x, int y) {
        return x >= left && x < right && y >= top && y < bottom && dots.get((y - top) * width() + x - left);
    }
}

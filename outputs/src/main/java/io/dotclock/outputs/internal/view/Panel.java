package io.dotclock.outputs.internal.view;

import io.dotclock.chip.ChipModel;
import io.dotclock.chip.Font;
import java.util.Arrays;

/** A small picture that is drawn by the processor and laid over the tube. Colours are ARGB, with premultiplied alpha. */
final class Panel {
    static final int GLYPH_WIDTH = 12;
    static final int GLYPH_HEIGHT = 18;
    static final int BACKING = 0xE6040806;
    static final int GRATICULE = 0xFF6B5A34;
    static final int LABEL = 0xFFC9B27A;

    private static final Font FONT = Font.builtIn(ChipModel.LC7475);

    final int width;
    final int height;
    final int[] argb;

    Panel(int width, int height) {
        this.width = width;
        this.height = height;
        argb = new int[width * height];
        clear();
    }

    void clear() {
        Arrays.fill(argb, BACKING);
    }

    void dot(double x, double y, int colour) {
        if (x >= 0 && x < width - 1 && y >= 0 && y < height - 1) {
            argb[(int) (Math.round(y) * width + Math.round(x))] = colour;
        }
    }

    void line(double fromX, double fromY, double toX, double toY, int colour) {
        int steps = 1 + (int) Math.max(Math.abs(toX - fromX), Math.abs(toY - fromY));
        for (int i = 0; i <= steps; i++) {
            dot(fromX + (toX - fromX) * i / steps, fromY + (toY - fromY) * i / steps, colour);
        }
    }

    /** In the chips' font, from the top left. */
    void text(String text, double left, double top, int colour) {
        for (int i = 0; i < text.length(); i++) {
            int code = text.charAt(i) < 0x7F ? text.charAt(i) : '?';
            for (int y = 0; y < GLYPH_HEIGHT; y++) {
                for (int x = 0; x < GLYPH_WIDTH; x++) {
                    if (FONT.lit(code, x, y)) {
                        dot(left + i * GLYPH_WIDTH + x, top + y, colour);
                    }
                }
            }
        }
    }
}

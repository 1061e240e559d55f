package io.dotclock.vbi.internal.text;

import java.util.List;

/** In teletext's order, in which the bits are red, green and blue. */
public enum Colour {
    BLACK,
    RED,
    GREEN,
    YELLOW,
    BLUE,
    MAGENTA,
    CYAN,
    WHITE;

    private static final List<Colour> ALL = List.of(values());

    public static Colour of(int bits) {
        return ALL.get(bits & 7);
    }

    public int bits() {
        return ALL.indexOf(this);
    }

    public int rgb() {
        return (bits() & 1) * 0xFF0000 + (bits() >> 1 & 1) * 0xFF00 + (bits() >> 2) * 0xFF;
    }
}

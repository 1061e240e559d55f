package io.dotclock.analysis.internal.measure;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** The colour bars from the left, with their Y, U and V at 100%, as shares of the span from black to white. */
public enum Bar {
    WHITE("", 1, 1, 1),
    YELLOW("Yl", 1, 1, 0),
    CYAN("Cy", 0, 1, 1),
    GREEN("G", 0, 1, 0),
    MAGENTA("Mg", 1, 0, 1),
    RED("R", 1, 0, 0),
    BLUE("B", 0, 0, 1),
    BLACK("", 0, 0, 0);

    /** As on a vectorscope. */
    public final String label;

    public final double u;
    public final double v;
    final double y;

    Bar(String label, int red, int green, int blue) {
        this.label = label;
        y = 0.299 * red + 0.587 * green + 0.114 * blue;
        u = 0.492111 * (blue - y);
        v = 0.877283 * (red - y);
    }

    public static Set<Bar> coloured() {
        return EnumSet.range(YELLOW, BLUE);
    }

    /** As in {@code bars_red_hue}. */
    String quantity(String aspect) {
        return "bars_" + name().toLowerCase(Locale.ROOT) + "_" + aspect;
    }
}

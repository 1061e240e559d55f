package io.dotclock.signal.internal;

import java.util.EnumSet;
import java.util.Set;

/** The colour bars, from the left. */
public enum ColourBar {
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

    private final int red;
    private final int green;
    private final int blue;

    ColourBar(String label, int red, int green, int blue) {
        this.label = label;
        this.red = red;
        this.green = green;
        this.blue = blue;
    }

    public static Set<ColourBar> coloured() {
        return EnumSet.range(YELLOW, BLUE);
    }

    /** With its primaries at a share of their full drive, such as 0.75. */
    public Yuv at(double drive) {
        return Yuv.ofRgb(drive * red, drive * green, drive * blue);
    }
}

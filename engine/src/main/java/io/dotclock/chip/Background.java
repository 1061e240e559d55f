package io.dotclock.chip;

import java.util.List;
import java.util.Locale;

/** The screen that a chip makes with its own sync. */
public enum Background {
    BLUE(0),
    MAGENTA(45),
    RED(90),
    ORANGE(135),
    YELLOW(180),
    GREEN(225),
    CYAN(270),
    BLUE_CYAN(315),
    /** No subcarrier, as with BCOL set. */
    GREY(0);

    static final List<Background> PAL_CODES = List.of(CYAN, YELLOW, RED, BLUE, BLUE_CYAN, GREEN, ORANGE, MAGENTA);
    static final List<Background> NTSC_CODES = List.of(CYAN, BLUE, RED, YELLOW, GREEN, BLUE_CYAN, MAGENTA, ORANGE);
    static final List<Background> FOUR_CODES = NTSC_CODES.subList(0, 4);

    private final int degrees;

    Background(int degrees) {
        this.degrees = degrees;
    }

    /** The angle on a vectorscope: 180° plus the datasheet's phase against the burst. */
    public int degrees() {
        return degrees;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

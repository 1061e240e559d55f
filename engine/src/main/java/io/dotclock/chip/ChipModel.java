package io.dotclock.chip;

import io.dotclock.chip.internal.Alphabet;
import io.dotclock.signal.Standard;
import java.util.List;

/** The four chips, and the figures in which they differ. */
public enum ChipModel {
    LC7471(Standard.NTSC, 64, new PinLevels(1.200, 1.486, 1.771, 2.057, 1.851, 1.851, 2.485, 2.986)),
    LC74711(Standard.NTSC, 128, new PinLevels(0.800, 1.050, 1.375, 1.700, 1.500, 1.500, 2.075, 2.650)),
    LC7475(Standard.PAL, 128, new PinLevels(0.800, 1.100, 1.400, 1.700, 1.480, 1.480, 2.250, 2.590)),
    LC74730M(Standard.NTSC, 64, new PinLevels(1.000, 1.285, 1.571, 1.857, 1.685, 1.714, 2.228, 2.857));

    public static final int COLUMNS = 24;

    private final Standard standard;
    private final int glyphs;
    private final PinLevels levels;

    ChipModel(Standard standard, int glyphs, PinLevels levels) {
        this.standard = standard;
        this.glyphs = glyphs;
        this.levels = levels;
    }

    /** The chip made for a standard, or for the nearest one. */
    public static ChipModel forStandard(Standard standard) {
        return switch (standard) {
            case PAL, PAL_N, PAL_60, SECAM -> LC7475;
            case NTSC, NTSC_J, NTSC_443 -> LC74711;
            case PAL_M -> LC74730M;
        };
    }

    public Standard standard() {
        return standard;
    }

    public int glyphs() {
        return glyphs;
    }

    public PinLevels levels() {
        return levels;
    }

    /** Whether the chip takes 8-bit commands and has a RAM cell for every place, rather than words and a line ROM. */
    public boolean takesCommands() {
        return this == LC74730M;
    }

    public int wordBits() {
        return takesCommands() ? 8 : 16;
    }

    public int rows() {
        return takesCommands() ? 10 : 12;
    }

    public int glyphWidth() {
        return takesCommands() ? 8 : 12;
    }

    public int glyphHeight() {
        return takesCommands() ? 8 : 18;
    }

    public int maxSize() {
        return takesCommands() ? 3 : 4;
    }

    /** The backgrounds in the order of their PH codes. */
    public List<Background> backgrounds() {
        return this == LC7475 ? Background.PAL_CODES : glyphs == 128 ? Background.NTSC_CODES : Background.FOUR_CODES;
    }

    /** What a glyph code shows in the built-in font: a space if transparent, and U+FFFD if the code is unused. */
    public char character(int code) {
        return Alphabet.of(glyphs).character(code);
    }

    long typicalDotClockHz() {
        return takesCommands() ? 8_000_000 : 7_000_000;
    }

    long maxDotClockHz() {
        return takesCommands() ? 12_000_000 : 10_000_000;
    }
}

package io.dotclock.chip;

import java.util.List;
import java.util.stream.IntStream;

/** The memory map of the three 16-bit chips: LC7471, LC74711 and LC7475. */
public final class Lc747x {
    /** Display RAM lies at addresses from 0. */
    public static final int RAM_CELLS = 176;
    /** The register of row 1's line ROM address; the other eleven follow. */
    private static final int LINE_ADDRESSES = 0x0B0;

    /** Horizontal start, in steps of 4 Tc. */
    public static final Field HP = new Field("HP", 0x0BC, 0, 6);
    /** Dot clocks to a dot, less one, in row 1; then for row 2, and for rows 3 to 12. */
    public static final Field HSZ1 = new Field("HSZ1", 0x0BC, 6, 2);

    public static final Field HSZ2 = new Field("HSZ2", 0x0BC, 8, 2);
    public static final Field HSZ3 = new Field("HSZ3", 0x0BC, 10, 2);

    /** Vertical start, in steps of 4 lines. */
    public static final Field VP = new Field("VP", 0x0BD, 0, 6);
    /** Lines to a dot, less one, in row 1; then for row 2, and for rows 3 to 12. */
    public static final Field VSZ1 = new Field("VSZ1", 0x0BD, 6, 2);

    public static final Field VSZ2 = new Field("VSZ2", 0x0BD, 8, 2);
    public static final Field VSZ3 = new Field("VSZ3", 0x0BD, 10, 2);

    /** Background phase. The LC7471 has only the lower two bits. */
    public static final Field PH = new Field("PH", 0x0BE, 0, 3);
    /** Clears the registers, and holds them so until CS rises. */
    public static final Field SYS_RST = new Field("SYS RST", 0x0BE, 5, 1);

    public static final Field DSP_ON = new Field("DSP ON", 0x0BE, 7, 1);
    public static final Field OSC_STP = new Field("OSC STP", 0x0BE, 8, 1);
    /** 1 for a 4fsc crystal. Not on the LC7471. */
    public static final Field FOUR_FSC = new Field("2fsc/4fsc", 0x0BE, 9, 1);
    /** 1 takes the dot clock from the crystal. LC74711 only. */
    public static final Field XTAL = new Field("LC/XTAL", 0x0BE, 10, 1);
    /** 1 for non-interlaced scanning. */
    public static final Field NON = new Field("INT/NON", 0x0BE, 11, 1);

    /** 1 takes the colour out of the background. */
    public static final Field BCOL = new Field("BCOL", 0x0BF, 0, 1);
    /** 1 stops the burst, if BCOL is set too. Not on the LC7471. */
    public static final Field CB_OFF = new Field("CB OFF", 0x0BF, 1, 1);
    /** 1 selects <em>internal</em> sync. */
    public static final Field EXT = new Field("EXT", 0x0BF, 2, 1);
    /** The quarters of a blink for which a character shows; 0 for no blinking. */
    public static final Field FL_DUTY = new Field("FL1-0", 0x0BF, 3, 2);
    /** The blink period: 0 is 1 s, except on the LC74711, where it is 0.5 s. */
    public static final Field FL_PERIOD = new Field("FL2", 0x0BF, 5, 1);
    /** A {@link Blanking} mode. */
    public static final Field BLK = new Field("BLK", 0x0BF, 7, 2);
    /** Test mode, which is not modelled. */
    public static final Field TST_MOD = new Field("TST MOD", 0x0BF, 11, 1);

    private static final List<Field> ROWS = IntStream.range(0, 12)
            .mapToObj(row -> new Field("ADR" + (row + 1), LINE_ADDRESSES + row, 0, 11))
            .toList();

    private Lc747x() {}

    /** The line ROM address at which a row starts; rows count from 0. */
    public static Field lineAddress(int row) {
        return ROWS.get(row);
    }
}

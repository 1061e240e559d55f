package io.dotclock.chip;

/**
 * The registers of the LC74730M. Each is written by the command of its number: bits 11 to 8 come from the first byte,
 * and bits 6 to 0 from the second.
 */
public final class Lc74730m {
    /** The first byte of command 0 holds the row, and the second the column. */
    public static final int SET_ADDRESS = 0x80;
    /** The first byte of command 1; every byte after it is a character until CS rises. */
    public static final int WRITE_CHARACTERS = 0x90;

    /** Vertical start, in steps of 2 lines. */
    public static final Field VP = new Field("VP", 2, 0, 6);
    /** Row 1's height, then row 2's: the codes 0 to 3 give 1, 2, 3 and 1 lines to a dot. */
    public static final Field VS1 = new Field("VS1", 2, 8, 2);

    public static final Field VS2 = new Field("VS2", 2, 10, 2);

    /** Horizontal start, in steps of 2 Tc. */
    public static final Field HP = new Field("HP", 3, 0, 6);
    /** Row 1's width, then row 2's, coded as the heights are. */
    public static final Field HS1 = new Field("HS1", 3, 8, 2);

    public static final Field HS2 = new Field("HS2", 3, 10, 2);

    public static final Field DSP_ON = new Field("DSP ON", 4, 0, 1);
    /** Reverses the characters whose attribute bit is set. */
    public static final Field RV = new Field("RV", 4, 1, 1);
    /** Blinks the characters whose attribute bit is set. */
    public static final Field BK0 = new Field("BK0", 4, 2, 1);
    /** The blink period: 0.5 s or 1 s. */
    public static final Field BK1 = new Field("BK1", 4, 3, 1);
    /** The border. */
    public static final Field EG = new Field("EG", 4, 4, 1);
    /** 1 for non-interlaced scanning. */
    public static final Field NON = new Field("NON", 4, 5, 1);
    /** Clears the registers, and holds them so until CS rises. */
    public static final Field SYS_RST = new Field("SYS RST", 4, 8, 1);

    public static final Field OSC_STP = new Field("OSC STP", 4, 9, 1);
    /** 1 stops the burst, if BCL is set too. */
    public static final Field CB = new Field("CB", 4, 10, 1);
    /** Test mode, which is not modelled. */
    public static final Field TST_MOD = new Field("TST MOD", 4, 11, 1);

    /** The line syncs in a row that raise SYNC_JDG, in sixteens; 0 keeps it low. */
    public static final Field SN = new Field("SN", 5, 0, 4);
    /** 1 selects internal sync. */
    public static final Field INT = new Field("INT", 5, 8, 1);
    /** 1 takes the colour out of the background. */
    public static final Field BCL = new Field("BCL", 5, 9, 1);
    /** Background phase. */
    public static final Field PH = new Field("PH", 5, 10, 2);

    private Lc74730m() {}
}

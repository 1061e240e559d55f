package io.dotclock.chip.internal;

import io.dotclock.chip.Blanking;
import io.dotclock.chip.ChipModel;
import io.dotclock.chip.Field;
import io.dotclock.chip.Lc74730m;
import io.dotclock.chip.Lc747x;
import java.util.List;

/**
 * The fields that place and colour text, which each family of chips has under names of its own.
 *
 * @param positionStep the dot clocks in a step of HP, and the lines in a step of VP
 * @param sizes the widths and heights of all rows
 * @param blankings in the order of their codes in {@code blanking}
 */
public record Controls(
        Field hp,
        Field vp,
        int positionStep,
        List<Field> sizes,
        Field phase,
        Field grey,
        Field internalSync,
        Field blanking,
        List<Blanking> blankings) {
    static final Controls OF_WORDS = new Controls(
            Lc747x.HP,
            Lc747x.VP,
            4,
            List.of(Lc747x.HSZ1, Lc747x.HSZ2, Lc747x.HSZ3, Lc747x.VSZ1, Lc747x.VSZ2, Lc747x.VSZ3),
            Lc747x.PH,
            Lc747x.BCOL,
            Lc747x.EXT,
            Lc747x.BLK,
            List.of(Blanking.values()));
    static final Controls OF_COMMANDS = new Controls(
            Lc74730m.HP,
            Lc74730m.VP,
            2,
            List.of(Lc74730m.HS1, Lc74730m.HS2, Lc74730m.VS1, Lc74730m.VS2),
            Lc74730m.PH,
            Lc74730m.BCL,
            Lc74730m.INT,
            Lc74730m.EG,
            List.of(Blanking.CHARACTER, Blanking.FRAME));

    /** The value of a 16-bit chip's FL2 that gives the period of about a second. */
    public static int slowBlinkCode(ChipModel model) {
        return model == ChipModel.LC74711 ? 1 : 0;
    }
}

package io.dotclock.chip;

import io.dotclock.signal.BadInputException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The register writes that give a caption its place and its look, for either family of chips. */
final class CaptionRegisters {
    private final Caption caption;
    private final Chip chip;
    private final ChipModel model;
    private final Map<Integer, Integer> words = new TreeMap<>();

    CaptionRegisters(Caption caption, Chip chip) {
        this.caption = caption;
        this.chip = chip;
        model = chip.model();
    }

    List<int[]> geometry(Layout layout, int[] lineAddresses) {
        int size = caption.size - 1;
        if (model.takesCommands()) {
            set(layout.hp, Lc74730m.HP);
            set(layout.vp, Lc74730m.VP);
            set(size, Lc74730m.HS1, Lc74730m.HS2, Lc74730m.VS1, Lc74730m.VS2);
        } else {
            set(layout.hp, Lc747x.HP);
            set(layout.vp, Lc747x.VP);
            set(size, Lc747x.HSZ1, Lc747x.HSZ2, Lc747x.HSZ3, Lc747x.VSZ1, Lc747x.VSZ2, Lc747x.VSZ3);
            for (int row = 0; row < lineAddresses.length; row++) {
                set(lineAddresses[row], Lc747x.lineAddress(row));
            }
        }
        return transfers();
    }

    List<int[]> control(boolean overPicture) {
        Blanking blanking =
                caption.blanking != null ? caption.blanking : overPicture ? Blanking.FRAME : Blanking.CHARACTER;
        int internal = overPicture ? 0 : 1;
        int grey = caption.background == Background.GREY ? 1 : 0;
        if (model.takesCommands()) {
            if (blanking != Blanking.CHARACTER && blanking != Blanking.FRAME) {
                throw new BadInputException("the " + model + " has only character and frame blanking");
            }
            set(1, Lc74730m.DSP_ON, Lc74730m.BK0, Lc74730m.BK1);
            set(2, Lc74730m.SN);
            set(blanking == Blanking.FRAME ? 1 : 0, Lc74730m.EG);
            set(internal, Lc74730m.INT);
            set(grey, Lc74730m.BCL);
            set(phaseCode(), Lc74730m.PH);
        } else {
            set(1, Lc747x.DSP_ON);
            set(model == ChipModel.LC7471 ? 0 : 1, Lc747x.FOUR_FSC);
            set(2, Lc747x.FL_DUTY);
            set(WordChip.slowBlinkCode(model), Lc747x.FL_PERIOD);
            set(blanking.ordinal(), Lc747x.BLK);
            set(internal, Lc747x.EXT);
            set(grey, Lc747x.BCOL);
            set(phaseCode(), Lc747x.PH);
        }
        return transfers();
    }

    private int phaseCode() {
        List<Background> offered = chip.palM ? List.of(Background.BLUE) : model.backgrounds();
        if (caption.background != Background.GREY && !offered.contains(caption.background)) {
            throw new BadInputException("the " + model + (chip.palM ? " in PAL-M" : "") + " has no "
                    + caption.background + " background; it has "
                    + offered.stream().map(Background::toString).collect(Collectors.joining(", ")) + " and grey");
        }
        return Math.max(0, model.backgrounds().indexOf(caption.background));
    }

    private void set(int value, Field... fields) {
        for (Field field : fields) {
            words.put(field.address(), field.write(words.getOrDefault(field.address(), 0), value));
        }
    }

    /** The writes gathered since the last call. */
    private List<int[]> transfers() {
        List<int[]> transfers = words.entrySet().stream()
                .map(word -> chip.encode(word.getKey(), word.getValue()))
                .toList();
        words.clear();
        return transfers;
    }
}

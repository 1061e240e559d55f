package io.dotclock.chip.internal.firmware;

import io.dotclock.chip.Background;
import io.dotclock.chip.Blanking;
import io.dotclock.chip.ChipModel;
import io.dotclock.chip.Field;
import io.dotclock.chip.Lc74730m;
import io.dotclock.chip.Lc747x;
import io.dotclock.chip.internal.ChipCore;
import io.dotclock.chip.internal.Controls;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Standard;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The register writes that give a caption its place and its look, for either family of chips. */
final class CaptionRegisters {
    private final CaptionStyle style;
    private final ChipCore chip;
    private final ChipModel model;
    private final Controls controls;
    private final Map<Integer, Integer> words = new TreeMap<>();

    CaptionRegisters(CaptionStyle style, ChipCore chip) {
        this.style = style;
        this.chip = chip;
        model = chip.model();
        controls = chip.controls();
    }

    List<int[]> geometry(Layout layout, int[] lineAddresses) {
        set(layout.hp, controls.hp());
        set(layout.vp, controls.vp());
        controls.sizes().forEach(size -> set(style.size - 1, size));
        for (int row = 0; row < lineAddresses.length; row++) {
            set(lineAddresses[row], Lc747x.lineAddress(row));
        }
        return transfers();
    }

    List<int[]> control(boolean overPicture) {
        Blanking blanking = style.blanking != null ? style.blanking : overPicture ? Blanking.FRAME : Blanking.CHARACTER;
        if (!controls.blankings().contains(blanking)) {
            throw new BadInputException("the " + model + " has only character and frame blanking");
        }
        set(controls.blankings().indexOf(blanking), controls.blanking());
        set(overPicture ? 0 : 1, controls.internalSync());
        set(style.background == Background.GREY ? 1 : 0, controls.grey());
        set(phaseCode(), controls.phase());
        if (model.takesCommands()) {
            set(1, Lc74730m.DSP_ON, Lc74730m.BK0, Lc74730m.BK1);
            set(2, Lc74730m.SN);
        } else {
            set(1, Lc747x.DSP_ON);
            set(model == ChipModel.LC7471 ? 0 : 1, Lc747x.FOUR_FSC);
            set(2, Lc747x.FL_DUTY);
            set(Controls.slowBlinkCode(model), Lc747x.FL_PERIOD);
        }
        return transfers();
    }

    private int phaseCode() {
        boolean palM = chip.standard() == Standard.PAL_M;
        List<Background> offered = palM ? List.of(Background.BLUE) : model.backgrounds();
        if (style.background != Background.GREY && !offered.contains(style.background)) {
            throw new BadInputException("the " + model + (palM ? " in PAL-M" : "") + " has no "
                    + style.background + " background; it has "
                    + offered.stream().map(Background::toString).collect(Collectors.joining(", ")) + " and grey");
        }
        return Math.max(0, model.backgrounds().indexOf(style.background));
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

package io.dotclock.cli;

import io.dotclock.chip.ChipModel;
import io.dotclock.chip.internal.ChipCore;
import io.dotclock.chip.internal.Screen;
import io.dotclock.formats.internal.bus.BusFile;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What a user should know about the state in which bus traffic has left a chip. */
final class BusFindings {
    private BusFindings() {}

    static List<String> of(ChipCore chip, BusFile bus, boolean hasPicture) {
        List<String> findings = new ArrayList<>(bus.notes());
        bus.timingReport().forEach(line -> findings.add("bus timing: " + line));
        if (chip.testModeSeen()) {
            findings.add("the traffic sets TST MOD; test mode is not modelled, so the chip carried on without it");
        }
        List<String> reasons = whyEmpty(chip, hasPicture);
        if (!reasons.isEmpty()) {
            findings.add("the screen is empty: " + String.join(", and ", reasons));
        }
        if (hasPicture && chip.screen().internalSync()) {
            findings.add("the chip is on internal sync, so it shows its own background and not the picture");
        }
        return findings;
    }

    private static List<String> whyEmpty(ChipCore chip, boolean hasPicture) {
        if (chip.revision() == 0) {
            return List.of("no whole word has reached the chip; check --pins and --chip");
        }
        Screen screen = chip.screen();
        List<String> reasons = new ArrayList<>();
        if (!screen.displayOn()) {
            reasons.add("the display is off (DSP ON = 0)");
        }
        if (!screen.internalSync() && !hasPicture) {
            reasons.add("the chip is on external sync with no --cvin (give one, or --pattern black)");
        }
        boolean blank = IntStream.range(0, chip.model().rows() * ChipModel.COLUMNS)
                .map(cell -> screen.code(cell / ChipModel.COLUMNS, cell % ChipModel.COLUMNS))
                .allMatch(code -> code == Screen.TRANSPARENT || chip.font().isEmpty(code));
        if (blank) {
            reasons.add("every cell is blank"
                    + (chip.model().takesCommands() ? "" : " (the equipment's own --line-rom may be needed)"));
        }
        return reasons;
    }
}

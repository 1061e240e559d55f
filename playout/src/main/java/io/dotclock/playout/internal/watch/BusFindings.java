package io.dotclock.playout.internal.watch;

import io.dotclock.chip.ChipModel;
import io.dotclock.chip.internal.ChipCore;
import io.dotclock.chip.internal.Screen;
import io.dotclock.formats.BusFile;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Notice.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a user should know about the state in which bus traffic has left a chip. */
public final class BusFindings {
    private BusFindings() {}

    public static List<Notice> of(ChipCore chip, BusFile bus, boolean hasPicture) {
        List<String> findings = new ArrayList<>();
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
        return Stream.concat(bus.notices().stream(), findings.stream().map(text -> new Notice(Notice.Kind.BUS, text)))
                .toList();
    }

    private static List<String> whyEmpty(ChipCore chip, boolean hasPicture) {
        if (chip.revision() == 0) {
            return List.of("no whole word has reached the chip; check " + Setting.PINS.mention() + " and "
                    + Setting.CHIP.mention());
        }
        Screen screen = chip.screen();
        List<String> reasons = new ArrayList<>();
        if (!screen.displayOn()) {
            reasons.add("the display is off (DSP ON = 0)");
        }
        if (!screen.internalSync() && !hasPicture) {
            reasons.add("the chip is on external sync with no " + Setting.VIDEO_INPUT.mention() + " (give one, or "
                    + Setting.BLACK_PATTERN.mention() + ")");
        }
        boolean blank = IntStream.range(0, chip.model().rows() * ChipModel.COLUMNS)
                .map(cell -> screen.code(cell / ChipModel.COLUMNS, cell % ChipModel.COLUMNS))
                .allMatch(code -> code == Screen.TRANSPARENT || chip.font().isEmpty(code));
        if (blank) {
            reasons.add("every cell is blank"
                    + (chip.model().takesCommands()
                            ? ""
                            : " (the equipment's own " + Setting.LINE_ROM.mention() + " may be needed)"));
        }
        return reasons;
    }
}

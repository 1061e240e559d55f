package io.dotclock.playout;

import io.dotclock.bus.Traffic;
import io.dotclock.chip.Caption;
import io.dotclock.chip.Chip;
import io.dotclock.chip.ChipModel;
import io.dotclock.chip.LineRom;
import io.dotclock.chip.internal.ChipCore;
import io.dotclock.engine.Generator;
import io.dotclock.playout.internal.control.ChipKeys;
import io.dotclock.playout.internal.control.LiveTraffic;
import io.dotclock.playout.internal.watch.BusFindings;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Notices;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A chip as it has been asked for, with all that talks on its bus. */
final class OsdBoard {
    final Chip chip;
    final LiveTraffic live;
    final @Nullable ChipKeys keys;

    private final Osd osd;
    private final Standard standard;
    private final Notices notices;
    private boolean reported;

    OsdBoard(Osd osd, Standard standard, boolean hasKeyboard, Notices notices) {
        this.osd = osd;
        this.standard = standard;
        this.notices = notices;
        Chip first = osd.chip.build();
        String text = Objects.requireNonNullElse(osd.text, "");
        if (osd.hasCaption()) {
            Caption caption = caption(text, first);
            Optional<LineRom> rom = osd.keepsLineRom ? Optional.empty() : caption.lineRomNeeded(first, standard);
            chip = rom.isPresent() ? osd.chip.lineRom(rom.get()).build() : first;
            live = new LiveTraffic(caption.firmware(chip, standard));
        } else {
            chip = first;
            live = new LiveTraffic(null);
        }
        if (ChipModel.forStandard(standard).standard() != chip.model().standard() && chip.standard() != standard) {
            notices.say(
                    Notice.Kind.ALTERED,
                    "the real " + chip.model() + " makes only " + chip.standard() + "; this one is made to follow "
                            + standard);
        }
        keys = hasKeyboard ? new ChipKeys(chip, text, this::retype) : null;
    }

    void connect(Generator.Builder generator) {
        generator.chip(chip);
        Stream.of(live, osd.bus, keys).filter(Objects::nonNull).forEach(generator::traffic);
    }

    Traffic firmware(String text) {
        return caption(text, chip).firmware(chip, standard);
    }

    /** Under live control the bus is never done with, so the report waits for the end. */
    boolean awaitsQuiet() {
        return osd.bus != null && !reported && !live.isAttended();
    }

    /** Says what the bus file has led to, once. */
    void report(boolean quiet, boolean hasPicture) {
        if (osd.bus != null && !reported) {
            reported = true;
            List<Notice> findings = BusFindings.of(ChipCore.of(chip), osd.bus, hasPicture);
            findings.forEach(notices);
            if (!quiet && !findings.isEmpty()) {
                notices.say(Notice.Kind.BUS, "the signal ended before the bus traffic did");
            }
        }
    }

    /** The warnings come first, since a stand-in of two letters may be why the text then does not fit. */
    private Caption caption(String text, Chip shownBy) {
        Caption caption = osd.style.apply(text);
        caption.warnings(shownBy).forEach(warning -> notices.say(Notice.Kind.ALTERED, warning));
        return caption;
    }

    private void retype(String text) {
        live.replace(osd.style.apply(text).firmware(chip, standard), Objects.requireNonNull(keys)::restore);
    }
}

package io.dotclock.playout;

import io.dotclock.bus.Traffic;
import io.dotclock.chip.Caption;
import io.dotclock.chip.Chip;
import io.dotclock.chip.ChipModel;
import io.dotclock.chip.LineRom;
import io.dotclock.chip.internal.ChipCore;
import io.dotclock.engine.internal.GeneratorConfig;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.playout.internal.control.ChipKeys;
import io.dotclock.playout.internal.control.LiveTraffic;
import io.dotclock.playout.internal.watch.BusFindings;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.Standard;
import io.dotclock.signal.Timecode;
import io.dotclock.signal.internal.Notices;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A chip as it has been asked for, with all that talks on its bus. */
final class OsdBoard {
    /** Enough to fill its row, so that the line ROM has room for any title. */
    private static final String LONG_TITLE = "0".repeat(ChipModel.COLUMNS + 1);

    final Chip chip;
    final LiveTraffic live;
    final @Nullable ChipKeys keys;

    private final Osd osd;
    private final Standard standard;
    private final Notices notices;
    private final Timecode timecode;
    private boolean reported;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();
    private volatile String text;
    private volatile String title;

    OsdBoard(Osd osd, Standard standard, String title, Timecode timecode, boolean hasKeyboard, Notices notices) {
        this.timecode = timecode;
        this.osd = osd;
        this.standard = standard;
        this.notices = notices;
        Chip first = osd.chip.build();
        this.title = title;
        text = Objects.requireNonNullElse(osd.text, "");
        if (osd.hasCaption()) {
            Caption caption = caption(text, first);
            Optional<LineRom> rom = osd.keepsLineRom
                    ? Optional.empty()
                    : osd.style.apply(text).title(LONG_TITLE).lineRomNeeded(first, standard);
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

    void connect(GeneratorConfig generator) {
        generator.chip = ChipCore.of(chip);
        Stream.of(live, osd.bus, keys).filter(Objects::nonNull).forEach(generator.traffic::add);
    }

    /** Call on the signal's thread. */
    void showTitle(String next) {
        boolean changed = !next.equals(title);
        title = next;
        if (changed && text.toLowerCase(Locale.ROOT).contains("{title}")) {
            try {
                live.replace(caption(text, chip).firmware(chip, standard), keys == null ? () -> {} : keys::restore);
            } catch (BadInputException e) {
                notices.say(
                        Notice.Kind.ALTERED,
                        "the title " + TextFile.quote(next) + " cannot be shown: "
                                + e.notice().message(Setting::mention));
            }
        }
    }

    Traffic firmware(String next) {
        Traffic firmware = caption(next, chip).firmware(chip, standard);
        text = next;
        return firmware;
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
    private Caption caption(String source, Chip shownBy) {
        Caption caption = styled(source);
        caption.warnings(shownBy).stream()
                .filter(warned::add)
                .forEach(warning -> notices.say(Notice.Kind.ALTERED, warning));
        return caption;
    }

    private void retype(String typed) {
        live.replace(styled(typed).firmware(chip, standard), Objects.requireNonNull(keys)::restore);
        text = typed;
    }

    private Caption styled(String source) {
        Caption caption = osd.style.apply(source).title(title);
        return timecode.equals(Timecode.ZERO) ? caption : caption.timecodeStart(timecode);
    }
}

package io.dotclock.chip;

import io.dotclock.bus.Traffic;
import io.dotclock.chip.internal.ChipCore;
import io.dotclock.chip.internal.firmware.CaptionStyle;
import io.dotclock.chip.internal.firmware.Firmware;
import io.dotclock.chip.internal.firmware.Layout;
import io.dotclock.chip.internal.firmware.Markup;
import io.dotclock.chip.internal.firmware.RowPlan;
import io.dotclock.signal.Standard;
import io.dotclock.signal.Timecode;
import io.dotclock.signal.internal.StandardParameters;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;

/**
 * Text for a chip to show. {@link #firmware} turns it into bus traffic, as a recorder's microcontroller would.
 *
 * <p>A newline or {@code \n} starts a row. Braces hold a symbol such as {@code {play}}, or {@code {clock}}, {@code
 * {date}} or {@code {counter}}, which tick with signal time. Text between {@code {blink}} and {@code {/blink}} blinks.
 * Text after {@code {crawl}}, up to {@code {/crawl}} or the end of its row, crawls if the row is too long for the safe area. A doubled brace or backslash stands for itself.
 */
public final class Caption {
    /** A side of the safe area: left or top, the middle, right or bottom. */
    public enum Align {
        START(0),
        CENTRE(0.5),
        END(1);

        private final double share;

        Align(double share) {
            this.share = share;
        }
    }

    private final String text;
    private final CaptionStyle style = new CaptionStyle();

    private String title = "";

    private Caption(String text) {
        this.text = text;
    }

    /** At the top left of the safe area, at size 1, on blue. */
    public static Caption of(String text) {
        return new Caption(text);
    }

    public Caption align(Align across, Align down) {
        style.across = across.share;
        style.down = down.share;
        return this;
    }

    /** Dot clocks and lines to a dot. */
    public Caption size(int size) {
        style.size = size;
        return this;
    }

    /** What is shown whenever no picture arrives at the chip's input. */
    public Caption background(Background background) {
        style.background = background;
        return this;
    }

    /** Without it, text has a border over a picture and none on the chip's own background. */
    public Caption blanking(Blanking blanking) {
        style.blanking = blanking;
        return this;
    }

    /** What the clock and date show at the first sample. They run on evenly, with no summer time. */
    public Caption clockStart(LocalDateTime start) {
        return clockStart(start.atZone(ZoneOffset.UTC));
    }

    /** The moment of the first sample. The clock and date follow its zone, into summer time and out of it. */
    public Caption clockStart(ZonedDateTime start) {
        style.clockStart = start;
        return this;
    }

    /** What {@code {timecode}} shows in the first frame. By default zero. */
    public Caption timecodeStart(Timecode start) {
        style.timecodeStart = start;
        return this;
    }

    /** What {@code {title}} shows, character for character. It crawls if its row is too long. */
    public Caption title(String title) {
        this.title = title;
        return this;
    }

    /** One line for each character that the chip's font lacks. */
    public List<String> warnings(Chip chip) {
        return new Markup(text, title, chip).warnings();
    }

    /**
     * A line ROM to build the chip with, if its own leaves too few RAM cells for this text. Through it, fixed text can
     * fill all 288 cells.
     */
    public Optional<LineRom> lineRomNeeded(Chip chip, Standard standard) {
        Markup.Cell[][] cells = layout(chip, standard).cells;
        boolean fits = chip.model().takesCommands()
                || RowPlan.find(cells, ChipCore.of(chip), chip.lineRom()).isPresent();
        return fits ? Optional.empty() : Optional.of(RowPlan.romFor(cells, chip.font()));
    }

    /**
     * Traffic that sets the chip up and keeps the ticking values right. It selects external sync while a picture
     * arrives, and the chip's own background while none does.
     *
     * @throws io.dotclock.signal.BadInputException if the chip cannot show the caption
     */
    public Traffic firmware(Chip chip, Standard standard) {
        return new Firmware(style, layout(chip, standard), ChipCore.of(chip), standard);
    }

    private Layout layout(Chip chip, Standard standard) {
        return new Layout(
                new Markup(text, title, chip).rows(), style, ChipCore.of(chip), StandardParameters.of(standard));
    }
}

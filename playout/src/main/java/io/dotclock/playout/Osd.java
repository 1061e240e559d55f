package io.dotclock.playout;

import io.dotclock.chip.Caption;
import io.dotclock.chip.Chip;
import io.dotclock.formats.BusFile;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An on-screen-display chip in the signal's path, and what talks to it. */
public final class Osd {
    final Chip.Builder chip;

    @Nullable
    String text;

    Function<String, Caption> style = Caption::of;
    boolean keepsLineRom;

    @Nullable
    BusFile bus;

    private Osd(Chip.Builder chip) {
        this.chip = chip;
    }

    /** With neither text nor a bus file, the chip is set up to show an empty text. */
    public static Osd of(Chip.Builder chip) {
        return new Osd(chip);
    }

    /** In the markup of {@link Caption}. It is sent before any bus file. */
    public Osd text(String text) {
        this.text = text;
        return this;
    }

    /** Makes the caption for the first text and for every later one, with its place, size and clock. */
    public Osd style(Function<String, Caption> style) {
        this.style = style;
        return this;
    }

    /** By default a text that needs more than the chip's RAM gets a line ROM made for it. */
    public Osd keepLineRom(boolean keep) {
        keepsLineRom = keep;
        return this;
    }

    /** Traffic to play in signal time. It stays the caller's to close. */
    public Osd bus(BusFile bus) {
        this.bus = bus;
        return this;
    }

    /** Without a bus file, even an empty caption is needed to set the chip up. */
    boolean hasCaption() {
        return text != null || bus == null;
    }
}

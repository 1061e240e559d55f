package io.dotclock.vbi.internal.subtitle;

import io.dotclock.vbi.internal.caption.CaptionCodes;
import io.dotclock.vbi.internal.teletext.Latin;
import io.dotclock.vbi.internal.text.Glyphs;

/** A way of sending subtitles. */
public enum SubtitleMedium {
    LINE_21("line 21", 32),
    /** Four of its 40 columns go to double height, colour and the box. */
    TELETEXT("teletext", 36),
    PICTURE("the subtitles' font", 36);

    /** For people. */
    final String label;

    final int columns;

    SubtitleMedium(String label, int columns) {
        this.label = label;
        this.columns = columns;
    }

    boolean has(int character) {
        return switch (this) {
            case LINE_21 -> CaptionCodes.has(character);
            case TELETEXT -> Latin.has(character);
            case PICTURE -> Glyphs.has(character);
        };
    }
}

package io.dotclock.formats;

/** What a font is loaded for. Text asks for characters, and bus traffic for codes. */
public enum FontUse {
    TEXT,
    BUS,
    TEXT_AND_BUS,
    /** As for text, but a font in the chip's order stays whole. */
    EXPORT;

    public boolean hasText() {
        return this == TEXT || this == TEXT_AND_BUS;
    }

    public boolean hasBus() {
        return this == BUS || this == TEXT_AND_BUS;
    }
}

package io.dotclock.chip.internal;

import java.util.Locale;

/** The signs that the built-in fonts hold besides ASCII, with their codes. */
public enum Symbol {
    PLAY("▶►⏵▸", 0x01, 0x3D),
    PAUSE("⏸‖", 0x02, 0x04),
    STOP("■⏹◼", 0x03, 0x03),
    REC("●⏺•", 0x04, 0x20),
    REW("⏪«", 0x05, "◀◀"),
    FF("⏩»", 0x06, "▶▶"),
    EJECT("⏏", 0x07, 0x06),
    BACK("◀◄⏴◂", 0x08, 0x3B),
    MORE_UP("▲", 0x09, 0x3E),
    MORE_DOWN("▼", 0x0A, 0x3C),
    LEFT("←", 0x0B, "◀"),
    RIGHT("→", 0x0C, "▶"),
    UP("↑", 0x0D, "▲"),
    DOWN("↓", 0x0E, "▼"),
    BLOCK("█", 0x0F, "▮"),
    BAR("▮", 0x10, 0x1B),
    BAR_HALF("▌", 0x11, "▮"),
    BAR_EMPTY("·", 0x12, "-"),
    BOX("▯□", 0x13, "-"),
    PREVIOUS("⏮", 0x14, "◀◀"),
    NEXT("⏭", 0x15, "▶▶"),
    DEGREE("°", 0x16, "'"),
    NOTE("♪", 0x17, "*"),
    TIMER("⏲", 0x18, "*"),
    RULE("─—–", 0x19, "-");

    /** The characters that stand for it in text, the usual one first. */
    public final String characters;

    public final int code128;
    /** Negative if the 64-glyph fonts spell it as {@link #spelling64} instead. */
    final int code64;

    final String spelling64;

    Symbol(String characters, int code128, int code64) {
        this(characters, code128, code64, "");
    }

    Symbol(String characters, int code128, String spelling64) {
        this(characters, code128, -1, spelling64);
    }

    Symbol(String characters, int code128, int code64, String spelling64) {
        this.characters = characters;
        this.code128 = code128;
        this.code64 = code64;
        this.spelling64 = spelling64;
    }

    /** The name that goes between braces. */
    public String tag() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

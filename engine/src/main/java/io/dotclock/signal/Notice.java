package io.dotclock.signal;

import java.util.function.Function;

/**
 * Something that the user should know, in one line. Where it speaks of a {@link Setting}, a program can put its own name
 * for that into the line, as the command does with its options.
 */
public final class Notice {
    /** What it is about. Later versions may add more. */
    public enum Kind {
        /** What an input was found to be. */
        DETECTED,
        /** A guess, which may be wrong. */
        ASSUMED,
        /** An input is damaged or cut short. */
        DAMAGED,
        /** A recording has no sync to be found. */
        NO_VIDEO,
        /** An input has lost or regained its sync. */
        SYNC,
        /** The result is not quite what was asked for. */
        ALTERED,
        /** Samples lay outside a range. */
        CLIPPED,
        /** What bus traffic has done to a chip. */
        BUS,
        /** How a device has been set up, or what ails it. */
        DEVICE,
        /** Something could not keep up with real time. */
        LATE,
        /** A source has stalled, failed or come back, or an item has been skipped. */
        SOURCE,
        /** The cause of an exception. */
        FAILURE
    }

    /** What a caller can change. Later versions may add more. */
    public enum Setting {
        RATE("the rate"),
        STANDARD("the standard"),
        SAMPLE_FORMAT("the sample format"),
        SEPARATE_YC("separate Y/C"),
        LOGIC_PINS("the logic pins"),
        LENGTH("a length"),
        FAULTS("adding faults"),
        MEDIA_INPUT("a media source"),
        VIDEO_INPUT("video input"),
        BLACK_PATTERN("a black pattern"),
        START("the start time"),
        CHIP("the chip"),
        LINE_ROM("line ROM"),
        FONT_ORDER("the font order"),
        BUS_FILE("a bus file"),
        PINS("the pins"),
        CAPTURE_RATE("the capture rate"),
        TUBE("a tube"),
        PICTURE_SIZE("the size"),
        STILL_TARGET("a .png target"),
        DEVICE("device"),
        DACS("the video and the chroma"),
        GAIN("the gain"),
        OFFSET("the offset"),
        CRYSTAL_ERROR("a crystal error of"),
        CARD_RATE("rate"),
        SLOW_CARD("playing slowly"),
        SOUND("a sound file"),
        SOUND_TRACK("the sound track"),
        SOUND_OUTPUT("a sound target"),
        RF("RF"),
        RF_CHANNEL("a channel or a frequency"),
        TX_GAIN("the radio's gain"),
        TX_ANTENNA("the radio's antenna"),
        TELETEXT_LINES("the teletext lines"),
        OPEN_SUBTITLES("open subtitles"),
        PAGE("a page"),
        SCOPE_CHANNEL("the channel");

        private final String words;

        Setting(String words) {
            this.words = words;
        }

        /** What stands for this setting in the text of a notice or of a {@code BadInputException}. */
        public String mention() {
            return MARK + name() + MARK;
        }
    }

    /** A code point that Unicode keeps out of all text. */
    private static final String MARK = "\uFDD0";

    private final Kind kind;
    private final String text;

    /** The text may hold {@linkplain Setting#mention mentions} of settings. */
    public Notice(Kind kind, String text) {
        this.kind = kind;
        this.text = text;
    }

    public Kind kind() {
        return kind;
    }

    /** With settings in plain words. */
    public String message() {
        return message(setting -> setting.words);
    }

    /** With settings as the caller names them. */
    public String message(Function<Setting, String> names) {
        String message = text;
        for (Setting setting : text.contains(MARK) ? Setting.values() : new Setting[0]) {
            message = message.replace(setting.mention(), names.apply(setting));
        }
        return message;
    }

    @Override
    public String toString() {
        return message();
    }
}

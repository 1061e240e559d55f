package io.dotclock.cli.terminal;

import io.dotclock.receiver.Separation;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.UnavailableException;
import java.util.Locale;

/** The library's notices in terms of options. */
public final class Wording {
    private Wording() {}

    public static String of(Notice notice) {
        return notice.message(Wording::option);
    }

    /** For a recording that has options of its own for its rate and its format, such as {@code --cvin-rate}. */
    public static String of(Notice notice, String prefix) {
        return notice.message(setting -> setting == Setting.RATE || setting == Setting.SAMPLE_FORMAT
                ? option(setting).replace("--", prefix)
                : option(setting));
    }

    /** The one line for an exception that is no fault of the program's. */
    public static String of(Exception e) {
        return e instanceof BadInputException bad
                ? of(bad.notice())
                : e instanceof UnavailableException lacking ? of(lacking.notice()) : String.valueOf(e.getMessage());
    }

    /** As options spell the names of choices. */
    public static String nameOf(Enum<?> value) {
        return value == Separation.THREE_D
                ? "3d"
                : value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String option(Setting setting) {
        return switch (setting) {
            case SCOPE_CHANNEL,
                    TELETEXT_LINES,
                    OPEN_SUBTITLES,
                    PAGE,
                    RF,
                    TX_GAIN,
                    TX_ANTENNA,
                    SOUND,
                    SOUND_TRACK,
                    RATE,
                    STANDARD,
                    START,
                    CHIP,
                    LINE_ROM,
                    FONT_ORDER,
                    PINS,
                    CAPTURE_RATE,
                    DEVICE,
                    GAIN,
                    OFFSET -> "--" + nameOf(setting);
            case SAMPLE_FORMAT -> "--format";
            case SEPARATE_YC -> "--yc";
            case LOGIC_PINS -> "--csyn and --sync-jdg";
            case LENGTH -> "--fields or --duration";
            case FAULTS -> "--impair";
            case MEDIA_INPUT -> "'dotclock generate --input'";
            case VIDEO_INPUT -> "--cvin";
            case BLACK_PATTERN -> "--pattern black";
            case BUS_FILE -> "--bus";
            case TUBE -> "--crt";
            case PICTURE_SIZE -> "--size";
            case STILL_TARGET -> "-o picture.png";
            case DACS -> "--channel and --chroma-channel";
            case CRYSTAL_ERROR -> "--ppm";
            case CARD_RATE -> "--audio-rate";
            case SOUND_OUTPUT -> "--sound-out";
            case RF_CHANNEL -> "--rf-channel or --frequency";
            case SLOW_CARD -> "audio:slow";
        };
    }
}

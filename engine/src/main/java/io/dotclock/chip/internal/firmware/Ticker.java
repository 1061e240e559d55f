package io.dotclock.chip.internal.firmware;

import java.time.LocalDate;
import java.util.Locale;

/** A value in a caption that follows signal time. Each has a fixed width. */
enum Ticker {
    /** {@code 18:30:05} */
    CLOCK(8),
    /** {@code DEC 21 1996} */
    DATE(11),
    /** {@code 0:00:05}, from zero. */
    COUNTER(7),
    /** {@code 10:00:00:00}, which a {@code TimecodeCounter} spells. */
    TIMECODE(11);

    private static final String MONTHS = "JANFEBMARAPRMAYJUNJULAUGSEPOCTNOVDEC";

    final int width;

    Ticker(int width) {
        this.width = width;
    }

    String tag() {
        return name().toLowerCase(Locale.ROOT);
    }

    char character(int index, LocalDate date, long secondOfDay, long elapsedSeconds) {
        return switch (this) {
            case CLOCK -> timeCharacter(index, secondOfDay);
            case COUNTER -> timeCharacter(index + 1, elapsedSeconds);
            case TIMECODE -> throw new IllegalStateException("time code goes by frames");
            case DATE ->
                switch (index) {
                    case 0, 1, 2 -> MONTHS.charAt(3 * (date.getMonthValue() - 1) + index);
                    case 4 -> digit(date.getDayOfMonth() / 10);
                    case 5 -> digit(date.getDayOfMonth());
                    case 7 -> digit(date.getYear() / 1000);
                    case 8 -> digit(date.getYear() / 100);
                    case 9 -> digit(date.getYear() / 10);
                    case 10 -> digit(date.getYear());
                    default -> ' ';
                };
        };
    }

    private static char timeCharacter(int index, long seconds) {
        long part = index < 2 ? seconds / 3600 : index < 5 ? seconds / 60 % 60 : seconds % 60;
        return index % 3 == 2 ? ':' : digit(index % 3 == 0 ? part / 10 : part);
    }

    private static char digit(long value) {
        return (char) ('0' + Math.floorMod(value, 10));
    }
}

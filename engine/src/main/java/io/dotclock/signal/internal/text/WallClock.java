package io.dotclock.signal.internal.text;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;

/** The local date and time at a second of the signal. It allocates only when the day or the zone's offset changes. */
public final class WallClock {
    private static final int SECONDS_PER_DAY = 86_400;

    private final ZoneRules rules;
    private final long startEpochSecond;
    private LocalDate date;
    private long secondOfDay;
    private long epochSecond;

    private int offsetSeconds;
    private long offsetFromEpochSecond;
    private long offsetUntilEpochSecond;

    public WallClock(ZonedDateTime start) {
        rules = start.getZone().getRules();
        startEpochSecond = start.toEpochSecond();
        date = start.toLocalDate();
    }

    public void moveTo(long elapsedSeconds) {
        long now = startEpochSecond + elapsedSeconds;
        epochSecond = now;
        if (now < offsetFromEpochSecond || now >= offsetUntilEpochSecond) {
            Instant instant = Instant.ofEpochSecond(now);
            ZoneOffsetTransition next = rules.nextTransition(instant);
            offsetSeconds = rules.getOffset(instant).getTotalSeconds();
            offsetFromEpochSecond = now;
            offsetUntilEpochSecond = next == null ? Long.MAX_VALUE : next.toEpochSecond();
        }
        long epochDay = Math.floorDiv(now + offsetSeconds, SECONDS_PER_DAY);
        secondOfDay = Math.floorMod(now + offsetSeconds, SECONDS_PER_DAY);
        if (epochDay != date.toEpochDay()) {
            date = LocalDate.ofEpochDay(epochDay);
        }
    }

    public LocalDate date() {
        return date;
    }

    public long secondOfDay() {
        return secondOfDay;
    }

    public long epochSecond() {
        return epochSecond;
    }

    public int offsetSeconds() {
        return offsetSeconds;
    }
}

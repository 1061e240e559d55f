package io.dotclock.signal.internal.lock;

import io.dotclock.signal.internal.LineMap;
import io.dotclock.signal.internal.ScanModes;

/**
 * Numbers lines by the broad pulses, and counts on where they are missed. It needs no equalising pulses: a field sync
 * that starts in mid-line marks the second field, and the distance between two tells how the picture is scanned.
 */
final class FieldCounter {
    private static final int MIN_BROAD_PULSES = 3;
    private static final int MAX_BROAD_PULSES = 24;
    private static final int TOLERANCE_HALF_LINES = 16;

    /** Fields of 240 to 330 lines, which is about what a television holds. */
    static final int MIN_FIELD_HALF_LINES = 478;

    static final int MAX_FIELD_HALF_LINES = 662;
    /** Fields are counted at this line after the broad pulses, when the numbering has settled and no picture has begun. */
    private static final int COUNTING_LINE = 12;

    private static final long NEVER = Long.MIN_VALUE / 2;

    LineMap frame;
    int number;
    long field;
    /** Whether field syncs have placed the lines, and still come. */
    boolean placed;
    /** Whether they come at the rate of the other line system. */
    boolean foreign;

    /** Half lines between the last two field syncs; 0 until there have been two. */
    int spacingHalfLines;
    /** The broad pulses in the last field sync. */
    int broadPulses;

    private final ScanModes frames;
    private long halfLine;
    private long lastSyncHalfLine = NEVER;
    private long lastSpacing;
    private long confirmedHalfLine;
    private long countedHalfLine;
    private int run;

    FieldCounter(ScanModes frames) {
        this.frames = frames;
        frame = frames.interlaced();
    }

    /** Makes the next line this one. */
    void prime(LineMap knownFrame, int nextNumber) {
        frame = knownFrame;
        number = nextNumber - 1;
        placed = true;
    }

    void lose() {
        placed = false;
        lastSyncHalfLine = NEVER;
        confirmedHalfLine = halfLine;
    }

    /** Half lines between the last two field syncs, also if that was not believed. */
    long lastSpacingHalfLines() {
        return lastSpacing;
    }

    /** Whether a field sync is so long overdue that these cannot be lines of video. */
    boolean starved() {
        return halfLine - confirmedHalfLine > 4L * frames.interlaced().lines();
    }

    /** Moves on to a line, given which of its halves hold a broad pulse. */
    void nextLine(boolean firstHalfBroad, boolean secondHalfBroad) {
        number = number % frame.lines() + 1;
        nextHalf(firstHalfBroad);
        nextHalf(secondHalfBroad);
        if (frame.linesAfterBroad(number) == COUNTING_LINE && halfLine - countedHalfLine > 200) {
            countedHalfLine = halfLine;
            field++;
        }
    }

    private void nextHalf(boolean broad) {
        if (broad) {
            run++;
        } else {
            // A run that the start of the signal has cut short would seem to begin in the wrong place.
            boolean whole = halfLine > run || (!placed && run >= 5);
            if (run >= MIN_BROAD_PULSES && run <= MAX_BROAD_PULSES && whole) {
                fieldSync(halfLine - run);
            }
            run = 0;
        }
        halfLine++;
    }

    private void fieldSync(long startHalfLine) {
        int usual = frames.interlaced().halfLinesPerField();
        long spacing = startHalfLine - lastSyncHalfLine;
        lastSyncHalfLine = startHalfLine;
        confirmedHalfLine = halfLine;
        broadPulses = run;
        boolean otherSystem = Math.abs(spacing - (625 + 525 - usual)) <= TOLERANCE_HALF_LINES
                && Math.abs(spacing - frame.halfLinesPerField()) > 1;
        // A cut in a recording makes one field of any length, so an unusual one counts when it comes twice.
        boolean repeated = Math.abs(spacing - lastSpacing) <= 1
                && spacing >= MIN_FIELD_HALF_LINES
                && spacing <= MAX_FIELD_HALF_LINES;
        lastSpacing = spacing;
        if (Math.abs(spacing - usual) <= TOLERANCE_HALF_LINES || (repeated && !otherSystem)) {
            frame = frames.withFieldOf(spacing);
            foreign = false;
            spacingHalfLines = (int) spacing;
        } else if (otherSystem) {
            foreign = true;
            spacingHalfLines = (int) spacing;
        }
        boolean second = frame.interlaced() && startHalfLine % 2 == 1;
        int startLine = frame.firstBroadLine() + (second ? frame.lines() / 2 : 0);
        number = startLine + (int) (halfLine / 2 - startHalfLine / 2);
        placed = true;
    }
}

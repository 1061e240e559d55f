package io.dotclock.signal.internal.text;

import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Standard;
import io.dotclock.signal.Timecode;
import io.dotclock.signal.internal.StandardParameters;

/** Labels the frames of a signal, without allocating. */
public final class TimecodeCounter {
    private static final int DROP_FRAMES_IN_TEN_MINUTES = 17_982;
    private static final int DROP_FRAMES_IN_A_MINUTE = 1798;

    public final boolean dropFrame;

    private final int labelsPerSecond;
    private final long first;

    /** Refuses a start that the standard has no such label for. */
    public TimecodeCounter(Timecode start, Standard standard) {
        labelsPerSecond = StandardParameters.of(standard).lines() == 625 ? 25 : 30;
        dropFrame = start.dropFrame();
        if (start.frames() >= labelsPerSecond || (dropFrame && labelsPerSecond == 25)) {
            throw new BadInputException(
                    standard + " has no time code " + start + "; it counts frames from 00 to 24, and drops none");
        }
        if (dropFrame && start.frames() < 2 && start.seconds() == 0 && start.minutes() % 10 != 0) {
            throw new BadInputException("drop frame skips the label " + start + "; that minute starts with frame 02");
        }
        first = start.frameNumber(labelsPerSecond);
    }

    /** The label of a field's frame, a decimal digit to each four bits, from the tens of hours down. */
    public int digitsAt(long field) {
        long label = first + field / 2;
        if (dropFrame) {
            long within = label % DROP_FRAMES_IN_TEN_MINUTES;
            label +=
                    18 * (label / DROP_FRAMES_IN_TEN_MINUTES) + 2 * (Math.max(0, within - 2) / DROP_FRAMES_IN_A_MINUTE);
        }
        long seconds = label / labelsPerSecond;
        return decimal(seconds / 3600 % 24) << 24
                | decimal(seconds / 60 % 60) << 16
                | decimal(seconds % 60) << 8
                | decimal(label % labelsPerSecond);
    }

    /** The character at a place in {@code 10:00:00:00}. */
    public char character(long field, int index) {
        return index % 3 < 2
                ? (char) ('0' + (digitsAt(field) >> (28 - 4 * (index - index / 3)) & 15))
                : index == 8 && dropFrame ? ';' : ':';
    }

    private static int decimal(long value) {
        return (int) (16 * (value / 10) + value % 10);
    }
}

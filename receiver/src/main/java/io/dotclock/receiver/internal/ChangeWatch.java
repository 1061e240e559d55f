package io.dotclock.receiver.internal;

import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineKind;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.signal.internal.lock.DetectedFormat;

/** Notices when a signal no longer seems to be what it was found to be. Each turn for the worse raises one alarm. */
final class ChangeWatch {
    private static final int COLOUR_LINES = 60;

    /** A survey takes far longer than its samples last, so a signal that flickers must not call for one after another. */
    private static final int QUIET_LINES = 5000;

    private final DetectedFormat detected;
    private int oddLines;
    private boolean wasOdd;
    private boolean wasForeign;
    private long linesSinceAlarm = QUIET_LINES;
    private boolean pending;

    ChangeWatch(DetectedFormat detected) {
        this.detected = detected;
    }

    /** Whether another survey's result calls for another tuning. A loss of colour does not. */
    static boolean differs(DetectedFormat found, DetectedFormat old, boolean colourIsNamed) {
        boolean sameColour = old.colour()
                && found.standard().subcarrierHz().equals(old.standard().subcarrierHz())
                && StandardParameters.of(found.standard()).colourSystem()
                        == StandardParameters.of(old.standard()).colourSystem()
                && Math.abs(cyclesPerLine(found) - cyclesPerLine(old))
                        < (found.standard() == Standard.SECAM ? 20 : 0.2);
        return found.lines().linesPerFrame() != old.lines().linesPerFrame()
                || (found.colour() && !colourIsNamed && !sameColour);
    }

    void add(Line line, boolean foreign, boolean colour, boolean steady) {
        linesSinceAlarm++;
        if (foreign || (line.locked && line.kind() == LineKind.PICTURE)) {
            oddLines = foreign
                    ? COLOUR_LINES
                    : colour != detected.colour() || !steady ? Math.min(COLOUR_LINES, oddLines + 1) : 0;
            pending = oddLines == COLOUR_LINES && (pending || !wasOdd || foreign != wasForeign);
            wasForeign = foreign;
            wasOdd = oddLines == COLOUR_LINES;
        }
    }

    boolean takeAlarm() {
        if (!pending || linesSinceAlarm < QUIET_LINES) {
            return false;
        }
        pending = false;
        linesSinceAlarm = 0;
        return true;
    }

    private static double cyclesPerLine(DetectedFormat format) {
        return format.subcarrier().cyclesPerSample(format.lines().periodSamples())
                * format.lines().periodSamples();
    }
}

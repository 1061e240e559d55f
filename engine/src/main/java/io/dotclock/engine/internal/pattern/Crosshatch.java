package io.dotclock.engine.internal.pattern;

import io.dotclock.engine.internal.encode.OversampledLine;

/** The grid of squares that the crosshatch, the dots and the test card share. */
final class Crosshatch {
    private static final int COLUMNS = 16;
    private static final int ROWS = 12;

    private Crosshatch() {}

    /** Level lines are one line of each field, so that they do not flicker. */
    static boolean onGridLine(double height, int rows) {
        return Math.abs(Math.IEEEremainder(height * rows - 1, (double) rows / ROWS)) < 1;
    }

    /** The upright lines of the grid: white 2T pulses, on a grey. */
    static void addUprights(OversampledLine line, double grey) {
        for (int column = 1; column < COLUMNS; column++) {
            line.addPulse(
                    line.across((double) column / COLUMNS),
                    line.spec.pulse2tUs(),
                    line.grey(1).minus(line.grey(grey)));
        }
    }
}

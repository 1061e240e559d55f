package io.dotclock.engine.internal.pattern;

import io.dotclock.engine.internal.encode.OversampledLine;
import java.util.List;
import java.util.stream.IntStream;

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

    /** The grid in as many steps as a square has lines in one field. */
    static List<PatternDefinition> scrolling(int rows) {
        int steps = rows / ROWS / 2;
        return IntStream.range(0, steps)
                .mapToObj(step -> moved((double) step / steps, rows))
                .toList();
    }

    private static PatternDefinition moved(double squares, int rows) {
        return PatternDefinition.banded(height -> onGridLine(height - squares / ROWS, rows) ? 1 : 0, (line, onLine) -> {
            for (int column = 0; column < COLUMNS; column++) {
                line.addPulse(
                        line.across((column + squares) / COLUMNS),
                        line.spec.pulse2tUs(),
                        line.grey(1).minus(line.grey(0)));
            }
            if (onLine == 1) {
                line.fill(line.grey(1));
            }
        });
    }
}

package io.dotclock.receiver.internal;

import io.dotclock.dsp.internal.Fixed;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.lock.ColourReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** The lines of one frame, kept until those after it have come, and how steady its subcarrier is. */
final class HeldFrame {
    /** About 20 ns rms. Noise on sync stays below this, and a tape's flutter lies far above. */
    private static final double MOST_WANDER_TURNS = 0.08;
    /** From one frame to the next; a comb leaves half of this angle of the chroma in the luma. */
    private static final double MOST_STEP_TURNS = 0.03;

    final List<Line> lines = new ArrayList<>();
    final List<ColourReference> colours = new ArrayList<>();

    /** For a {@link FrameSeparator}; negative if the frame cannot be given to one. */
    long number = -1;

    private final PictureFormat format;
    private final double cyclesPerLine;
    private final ArrayDeque<Line> spares = new ArrayDeque<>();
    /** For each row, its place in {@link #lines}. */
    private final int[] placeOfRow;

    private int goodRows;
    /** The subcarrier's phase at the start of line 0, as all the bursts together give it. */
    private double turns;

    HeldFrame(PictureFormat format, double cyclesPerLine) {
        this.format = format;
        this.cyclesPerLine = cyclesPerLine;
        placeOfRow = new int[format.height()];
    }

    void clear() {
        spares.addAll(lines);
        lines.clear();
        colours.clear();
        goodRows = 0;
        number = -1;
    }

    /** Whether this line belongs to the next frame. */
    boolean endsBefore(Line line) {
        return !lines.isEmpty() && line.number <= lines.get(lines.size() - 1).number;
    }

    void add(Line line, ColourReference colour) {
        Line copy = spares.poll();
        if (copy == null || copy.video.length < line.length) {
            copy = new Line(line.length + line.length / 16, line.chroma != null, line.frame);
        }
        copy.copy(line);
        int field = line.frame.fieldOf(line.number);
        int row = 2 * (line.number - format.topLine() - field * (line.frame.lines() / 2 + 1)) + field;
        if (row >= 0
                && row < placeOfRow.length
                && line.frame.interlaced()
                && line.locked
                && line.length > 0
                && colour.hasColour()) {
            placeOfRow[row] = lines.size();
            goodRows++;
        }
        lines.add(copy);
        colours.add(colour);
    }

    /** Whether every row is there, in lock and in colour. The methods below need that. */
    boolean isComplete() {
        return goodRows == placeOfRow.length;
    }

    Line line(int row) {
        return lines.get(placeOfRow[row]);
    }

    ColourReference colour(int row) {
        return colours.get(placeOfRow[row]);
    }

    /** Measures the phase, and returns whether the subcarrier keeps in step with the lines as the standard has it. */
    boolean measureCoherence() {
        double cos = 0;
        double sin = 0;
        int rows = placeOfRow.length;
        for (int row = 0; row < rows; row++) {
            double angle = 2 * Math.PI * (colour(row).turns() - cyclesPerLine * line(row).number);
            cos += StrictMath.cos(angle);
            sin += StrictMath.sin(angle);
        }
        turns = StrictMath.atan2(sin, cos) / (2 * Math.PI);
        double squares = 0;
        for (int row = 0; row < rows; row++) {
            squares += leadTurns(row) * leadTurns(row);
        }
        return Math.sqrt(squares / rows) < MOST_WANDER_TURNS;
    }

    /** The phase that this row should have at 0H. */
    double steadyTurns(int row) {
        return Fixed.wrapped(turns + cyclesPerLine * line(row).number);
    }

    /** How far the row's own burst is ahead of that. */
    double leadTurns(int row) {
        return Fixed.wrapped(colour(row).turns() - steadyTurns(row));
    }

    /** Whether its subcarrier carries on from that of the frame before. Both must have been measured. */
    boolean continues(HeldFrame before) {
        return Math.abs(Fixed.wrapped(
                        turns - before.turns - cyclesPerLine * line(0).frame.lines()))
                < MOST_STEP_TURNS;
    }
}

package io.dotclock.receiver.internal;

import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineMap;
import io.dotclock.signal.internal.lock.ColourReference;
import io.dotclock.signal.internal.lock.DetectedFormat;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The lines of one field as they were received, sync and all. Row 0 is the first line after the broad pulses. It is
 * reused: whoever is given one may keep it until handing it back.
 */
public final class RawField {
    public final DetectedFormat detected;
    private final Line[] lines;
    private final ColourReference[] references;
    private final boolean[] present;

    private LineMap frame;
    private boolean lower;
    private boolean first;
    private long firstSample;
    private int rowCount;
    private int lockedCount;

    RawField(DetectedFormat detected, boolean separateYc) {
        this.detected = detected;
        frame = detected.frame();
        lines = new Line[rowsOf(detected)];
        Arrays.setAll(
                lines, row -> new Line((int) (1.1 * detected.lines().periodSamples()), separateYc, detected.frame()));
        references = new ColourReference[lines.length];
        Arrays.fill(references, ColourReference.NONE);
        present = new boolean[lines.length];
    }

    static int rowsOf(DetectedFormat detected) {
        return Math.max(
                detected.lines().linesPerFrame() / 2 + 1, detected.frame().halfLinesPerField() / 2);
    }

    /** Some of the rows may be missing. */
    public int rows() {
        return lines.length;
    }

    public @Nullable Line line(int row) {
        return present[row] ? lines[row] : null;
    }

    ColourReference reference(int row) {
        return present[row] ? references[row] : ColourReference.NONE;
    }

    public LineMap frame() {
        return frame;
    }

    /** Whether its rows lie half a line lower on the screen than the other field's. */
    public boolean isLower() {
        return lower;
    }

    /** Whether a frame starts with it, as every progressive field does. */
    public boolean startsFrame() {
        return first;
    }

    public boolean endsFrame() {
        return !first || !frame.interlaced();
    }

    /** The index in the signal of its picture's first sample. */
    public long firstSample() {
        return firstSample;
    }

    /** Whether it has all its picture lines, as the first and last of a signal may not. */
    public boolean isWhole() {
        return rowCount >= frame.halfLinesPerField() / 2 - 8;
    }

    public boolean isLocked() {
        return lockedCount == rowCount;
    }

    public boolean hasColour() {
        return reference(lines.length / 2).hasColour();
    }

    int rowCount() {
        return rowCount;
    }

    void clear() {
        Arrays.fill(present, false);
        rowCount = 0;
        lockedCount = 0;
    }

    void put(int row, Line line, ColourReference reference, long sample) {
        lines[row].copy(line);
        references[row] = reference;
        present[row] = true;
        // The numbering has settled by the time that the picture starts.
        if (rowCount == 0 || row == 13) {
            frame = line.frame;
            lower = frame.inLowerField(line.number);
            first = frame.fieldOf(line.number) == 0;
            firstSample = sample;
        }
        rowCount++;
        lockedCount += line.locked ? 1 : 0;
    }
}

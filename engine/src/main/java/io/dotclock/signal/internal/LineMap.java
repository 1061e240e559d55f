package io.dotclock.signal.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The lines of one frame, numbered from 1: two fields if interlaced, else one. */
public final class LineMap {
    private enum BurstRule {
        NEVER,
        ALWAYS,
        /** Bruch blanking: a field's first and last bursts are on lines where V is not inverted. */
        UNLESS_V_INVERTED
    }

    private final boolean interlaced;
    private final int firstBroadLine;
    private final LineKind[] kinds;
    private final BurstRule[] bursts;
    private final int[] linesAfterBroad;
    private final boolean[] lowerField;

    private LineMap(Builder builder, boolean interlaced) {
        this.interlaced = interlaced;
        kinds = builder.kinds.toArray(LineKind[]::new);
        firstBroadLine = builder.kinds.indexOf(LineKind.BROAD) + 1;
        bursts = Arrays.copyOf(builder.bursts, kinds.length);
        linesAfterBroad = new int[kinds.length];
        lowerField = new boolean[kinds.length];
        int count = 0;
        boolean lower = false;
        // Twice round, because the count runs on from the end of a frame into the next.
        for (int i = 0; i < 2 * kinds.length; i++) {
            int index = i % kinds.length;
            linesAfterBroad[index] = count++;
            lowerField[index] = lower;
            if (kinds[index].first() == Pulse.BROAD) {
                count = 0;
                lower = interlaced && kinds[index].second() != Pulse.BROAD;
            }
        }
    }

    /** A progressive frame like this one, with more or fewer lines of picture. */
    LineMap resized(int lines) {
        Builder builder = new Builder();
        for (int line = 0; line < lines; line++) {
            int like = line < lines / 2 ? line : line + lines() - lines;
            builder.kinds.add(kinds[like]);
            builder.bursts[line] = bursts[like];
        }
        return builder.progressive();
    }

    public boolean interlaced() {
        return interlaced;
    }

    public int lines() {
        return kinds.length;
    }

    public int fields() {
        return interlaced ? 2 : 1;
    }

    public int halfLinesPerField() {
        return 2 * lines() / fields();
    }

    /** 0 or 1: the field in which a line starts. */
    public int fieldOf(int line) {
        return 2 * (line - 1) / halfLinesPerField();
    }

    public LineKind kind(int line) {
        return kinds[line - 1];
    }

    public boolean hasBurst(int line, boolean vInverted) {
        BurstRule rule = bursts[line - 1];
        return rule == BurstRule.ALWAYS || (rule == BurstRule.UNLESS_V_INVERTED && !vInverted);
    }

    /** The line on which the first field's broad pulses start. */
    public int firstBroadLine() {
        return firstBroadLine;
    }

    /** The number that the data standards give a line of the first field, also for its twin in the second. PAL-M gets NTSC's. */
    public int dataLine(int line) {
        return line + (halfLinesPerField() < 600 ? 4 - firstBroadLine : 0) - fieldOf(line) * (lines() / 2 + 1);
    }

    /** 0 on the first line that starts after the broad pulses. */
    public int linesAfterBroad(int line) {
        return linesAfterBroad[line - 1];
    }

    /** Whether the line lies half a line lower on the screen than the other field's line of the same count. */
    public boolean inLowerField(int line) {
        return lowerField[line - 1];
    }

    /** Lists a frame from the top. */
    static final class Builder {
        private final List<LineKind> kinds = new ArrayList<>();
        private final BurstRule[] bursts = new BurstRule[625];

        Builder() {
            Arrays.fill(bursts, BurstRule.NEVER);
        }

        Builder upTo(int lastLine, LineKind kind) {
            kinds.addAll(Collections.nCopies(lastLine - kinds.size(), kind));
            return this;
        }

        Builder burst(int firstLine, int lastLine) {
            Arrays.fill(bursts, firstLine - 1, lastLine, BurstRule.ALWAYS);
            return this;
        }

        Builder bruchBurst(int firstLine, int lastLine) {
            burst(firstLine, lastLine);
            bursts[firstLine - 1] = BurstRule.UNLESS_V_INVERTED;
            bursts[lastLine - 1] = BurstRule.UNLESS_V_INVERTED;
            return this;
        }

        LineMap interlaced() {
            return new LineMap(this, true);
        }

        LineMap progressive() {
            return new LineMap(this, false);
        }
    }
}

package io.dotclock.engine.internal.encode;

import io.dotclock.dsp.internal.EdgeTable;
import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.Rows;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.StandardParameters;

/** The stretch of a line that a row covers: its samples, the limits of their levels, and its two shaped ends. */
final class PictureWindow {
    /** Colours outside the gamut are clipped before they could pass for sync. 100% bars reach 0.83 of its depth. */
    private static final double FLOOR_SYNC_DEPTHS = 0.87;

    final int floorAboveBlack;
    final int ceilingAboveBlack;

    /** The most pairs of samples, with a few to spare. */
    final int maxPairs;

    private final ShapingTables tables;
    private final EdgeTable edge;
    private int startQ16;
    private int endQ16;

    PictureWindow(ShapingTables tables, double gain) {
        this.tables = tables;
        edge = tables.blanking.level();
        StandardParameters spec = tables.spec;
        int blackLevel = YuvLevel.codes(gain * spec.levels().blackMv());
        floorAboveBlack =
                YuvLevel.codes(-gain * FLOOR_SYNC_DEPTHS * spec.levels().syncMv()) - blackLevel;
        ceilingAboveBlack = Short.MAX_VALUE - blackLevel;
        maxPairs = (int) ((spec.pictureEndUs() - spec.timing().pictureStartUs()) * tables.samplesPerUs / 2)
                + edge.reach()
                + 7;
    }

    /** Moves to a line. Returns false if the row has no part in its picture. */
    boolean open(Line line, double fromUs, double toUs) {
        startQ16 = line.zeroHQ16
                + Fixed.q16(Math.max(fromUs, tables.spec.pictureStartUs(line.kind())) * tables.samplesPerUs);
        endQ16 = line.zeroHQ16 + Fixed.q16(Math.min(toUs, tables.spec.pictureEndUs(line.kind())) * tables.samplesPerUs);
        return endQ16 > startQ16;
    }

    int from() {
        return EdgeTable.after(startQ16) - edge.reach();
    }

    int to() {
        return EdgeTable.after(endQ16) + edge.reach();
    }

    /** Shapes the ends of the picture, and adds it to a line's samples. */
    void add(short[] picture, short[] samples) {
        edge.gate(picture, startQ16, true);
        edge.gate(picture, endQ16, false);
        Rows.add(samples, picture, from(), to());
    }
}

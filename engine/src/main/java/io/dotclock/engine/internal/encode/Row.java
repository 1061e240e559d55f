package io.dotclock.engine.internal.encode;

import io.dotclock.dsp.internal.Rows;
import io.dotclock.dsp.internal.kernel.RowLoops;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The content of one line as Y, U and V at evenly spaced times, ready to be read at any others. Values are sample codes, above the level
 * that the line would otherwise have.
 */
public final class Row {
    /** Evenly spaced times after 0H. */
    public record Grid(double firstUs, double stepUs, int points) {
        /** The first and last values are repeated for so many points, which an edge at either end may read. */
        int margin() {
            return (int) (2.5 * ShapingTables.MAX_EDGE_US / stepUs) + 8;
        }

        public int withMargins() {
            return points + 2 * margin();
        }

        /** In points from the start of the margin. */
        public double position(double us) {
            return margin() + (us - firstUs) / stepUs;
        }
    }

    /** Working space for filling rows on one grid. */
    public static final class Filler {
        private final int points;
        private final int margin;
        private final int length;

        /** Of the nearer neighbours in a slope. Java would turn a constant into shifts, and then not vectorise the loop. */
        private final int nearWeight;

        /** A row with its margins, and the same from each point's neighbours. */
        private final int[] here;

        private final int[] back2;
        private final int[] back1;
        private final int[] on1;
        private final int[] on2;

        public Filler(Grid grid) {
            points = grid.points();
            margin = grid.margin();
            length = grid.withMargins();
            nearWeight = 6;
            here = Rows.allocate(length);
            back2 = Rows.allocate(length);
            back1 = Rows.allocate(length);
            on1 = Rows.allocate(length);
            on2 = Rows.allocate(length);
        }

        /** The slope is exact for slow waves, and large enough for fast ones to keep the response within 1 dB to a third of the rate. The two outermost points at each end are never read. */
        public void fillLuma(int[] into, int[] y) {
            extend(y, here);
            RowLoops.Slopes twin = RowLoops.SLOPES.forCount(length - 4);
            if (twin != null) {
                twin.pack(here, into, length);
                return;
            }
            System.arraycopy(here, 0, back2, 2, length - 2);
            System.arraycopy(here, 0, back1, 1, length - 1);
            System.arraycopy(here, 1, on1, 0, length - 1);
            System.arraycopy(here, 2, on2, 0, length - 2);
            for (int i = 0; i < length; i++) {
                int slope = (nearWeight * (on1[i] - back1[i]) - on2[i] + back2[i] + 4) >> 3;
                into[i] = (here[i] & 0xFFFF) | (slope << 16);
            }
        }

        public void fillChroma(int[] into, int[] u, int[] v) {
            Rows.pack(here, u, v, points);
            extend(here, into);
        }

        private void extend(int[] row, int[] into) {
            Arrays.fill(into, 0, margin, row[0]);
            System.arraycopy(row, 0, into, margin, points);
            Arrays.fill(into, margin + points, length, row[points - 1]);
        }
    }

    final Grid lumaGrid;
    final Grid chromaGrid;
    final double fromUs;
    final double toUs;

    /** The value in the low half, and its slope in the high. */
    public final int[] luma;

    /** U in the low half and V in the high; null for grey. */
    public final int @Nullable [] chroma;

    public Row(Grid lumaGrid, Grid chromaGrid, boolean coloured, double fromUs, double toUs) {
        this.lumaGrid = lumaGrid;
        this.chromaGrid = chromaGrid;
        this.fromUs = fromUs;
        this.toUs = toUs;
        luma = new int[lumaGrid.withMargins()];
        chroma = coloured ? new int[chromaGrid.withMargins()] : null;
    }
}

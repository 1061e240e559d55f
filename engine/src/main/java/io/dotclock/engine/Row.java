package io.dotclock.engine;

import io.dotclock.dsp.internal.Rows;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The content of one line as Y, U and V at evenly spaced times, ready to be read at any others. Values are sample codes, above the level
 * that the line would otherwise have.
 */
final class Row {
    /** Evenly spaced times after 0H. */
    record Grid(double firstUs, double stepUs, int points) {
        /** The first and last values are repeated for so many points, which an edge at either end may read. */
        int margin() {
            return (int) (2.5 * Brushes.MAX_EDGE_US / stepUs) + 8;
        }

        int withMargins() {
            return points + 2 * margin();
        }

        /** In points from the start of the margin. */
        double position(double us) {
            return margin() + (us - firstUs) / stepUs;
        }
    }

    /** Working space for filling rows on one grid. */
    static final class Filler {
        private final Grid grid;
        private final int[] values;
        private final int[][] neighbours;

        Filler(Grid grid) {
            this.grid = grid;
            values = new int[grid.withMargins()];
            neighbours = new int[4][values.length];
        }

        /** The slope is exact for slow waves, and large enough for fast ones to keep the response within 1 dB to a third of the rate. */
        void fillLuma(int[] into, int[] y) {
            int[] here = values;
            int[] back2 = neighbours[0];
            int[] back1 = neighbours[1];
            int[] on1 = neighbours[2];
            int[] on2 = neighbours[3];
            extend(y, here);
            System.arraycopy(here, 0, back2, 2, here.length - 2);
            System.arraycopy(here, 0, back1, 1, here.length - 1);
            System.arraycopy(here, 1, on1, 0, here.length - 1);
            System.arraycopy(here, 2, on2, 0, here.length - 2);
            for (int i = 0; i < into.length; i++) {
                into[i] = (6 * (on1[i] - back1[i]) - on2[i] + back2[i] + 4) >> 3;
            }
            Rows.pack(into, here, into, into.length);
        }

        void fillChroma(int[] into, int[] u, int[] v) {
            extend(u, values);
            extend(v, neighbours[0]);
            Rows.pack(into, values, neighbours[0], into.length);
        }

        private void extend(int[] points, int[] into) {
            int margin = grid.margin();
            Arrays.fill(into, 0, margin, points[0]);
            System.arraycopy(points, 0, into, margin, grid.points);
            Arrays.fill(into, margin + grid.points, into.length, points[grid.points - 1]);
        }
    }

    final Grid lumaGrid;
    final Grid chromaGrid;
    final double fromUs;
    final double toUs;

    /** The value in the low half, and its slope in the high. */
    final int[] luma;

    /** U in the low half and V in the high; null for grey. */
    final int @Nullable [] chroma;

    Row(Grid lumaGrid, Grid chromaGrid, boolean coloured, double fromUs, double toUs) {
        this.lumaGrid = lumaGrid;
        this.chromaGrid = chromaGrid;
        this.fromUs = fromUs;
        this.toUs = toUs;
        luma = new int[lumaGrid.withMargins()];
        chroma = coloured ? new int[chromaGrid.withMargins()] : null;
    }
}

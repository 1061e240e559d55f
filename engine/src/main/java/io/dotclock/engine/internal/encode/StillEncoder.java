package io.dotclock.engine.internal.encode;

import io.dotclock.dsp.internal.Rows;
import io.dotclock.signal.internal.Line;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The colour encoder for a still picture. Each row is prepared once for the sample rate, and is then painted as a pattern's lines are. */
public final class StillEncoder {
    /** A row as it is kept. */
    public record Prepared(PolyphaseLine line, double fromUs, double toUs) {}

    /** A cubic through points this close is within 0.2% of a wave of 5 MHz. */
    private static final double MIN_POINTS_PER_US = 32;

    private final ShapingTables tables;
    private final PictureWindow window;
    private final RowReader reader;
    private final PolyphasePainter painter;
    private final int steps;
    /** By parity of the sample. */
    private final int[][] values;

    private final int[][] earlier;
    private final int[][] later;
    private @Nullable Line canvas;

    public StillEncoder(ShapingTables tables, double gain) {
        this.tables = tables;
        window = new PictureWindow(tables, gain);
        reader = new RowReader(tables.samplesPerUs, window.maxPairs);
        painter = new PolyphasePainter(tables, window.floorAboveBlack, window.ceilingAboveBlack);
        steps = (int) Math.ceil(MIN_POINTS_PER_US / tables.samplesPerUs);
        values = new int[2][window.maxPairs];
        earlier = new int[2][window.maxPairs];
        later = new int[2][window.maxPairs];
    }

    /** At higher rates a picture would take too much memory. */
    public static boolean suits(ShapingTables tables) {
        return tables.samplesPerUs <= MIN_POINTS_PER_US;
    }

    public Prepared prepare(Row row) {
        int reach = tables.blanking.level().reach();
        int first = (int) (Math.max(row.fromUs, tables.spec.timing().pictureStartUs()) * tables.samplesPerUs) - reach;
        int end = (int) (Math.min(row.toUs, tables.spec.pictureEndUs()) * tables.samplesPerUs) + reach + 3;
        int pairs = (end - first + 1) / 2;
        int[][] luma = new int[steps + 1][];
        int[][] chroma = new int[row.chroma == null ? 0 : steps + 1][];
        for (int step = 0; step <= steps; step++) {
            double firstUs = (first - 1 + (double) step / steps) / tables.samplesPerUs;
            luma[step] = luma(row, firstUs, pairs);
            if (row.chroma != null) {
                chroma[step] = chroma(row.chroma, row.chromaGrid, firstUs, pairs);
            }
        }
        return new Prepared(new PolyphaseLine(first, pairs, luma, chroma), row.fromUs, row.toUs);
    }

    /** {@code phase} is that of the U reference at the line's first sample. */
    public void add(Prepared row, Line line, int phase, boolean vInverted) {
        if (!window.open(line, row.fromUs, row.toUs)) {
            return;
        }
        if (canvas == null) {
            canvas = new Line(tables.maxLineLength(), line.chroma != null, line.frame);
        }
        canvas.place(line);
        painter.paint(row.line, canvas, phase, vInverted);
        window.add(canvas.video, line.video);
        if (line.chroma != null) {
            window.add(Objects.requireNonNull(canvas.chroma), line.chroma);
        }
    }

    /** A slope is twice the rise from a quarter of a step before to a quarter after. */
    private int[] luma(Row row, double firstUs, int pairs) {
        double quarterUs = 0.25 / steps / tables.samplesPerUs;
        reader.luma(row, firstUs, values[0], values[1], pairs);
        reader.luma(row, firstUs - quarterUs, earlier[0], earlier[1], pairs);
        reader.luma(row, firstUs + quarterUs, later[0], later[1], pairs);
        for (int parity = 0; parity < 2; parity++) {
            Rows.mix(later[parity], later[parity], 2, earlier[parity], -2, 0, 0, pairs);
        }
        return packed(values, later, pairs);
    }

    private int[] chroma(int[] points, Row.Grid grid, double firstUs, int pairs) {
        for (int parity = 0; parity < 2; parity++) {
            reader.chroma(points, grid, firstUs + parity / tables.samplesPerUs, values[parity], later[parity], pairs);
        }
        return packed(values, later, pairs);
    }

    private static int[] packed(int[][] low, int[][] high, int pairs) {
        int[] points = Rows.allocate(2 * pairs);
        for (int parity = 0; parity < 2; parity++) {
            Rows.packClamped(low[parity], low[parity], high[parity], Short.MIN_VALUE, Short.MAX_VALUE, pairs);
            System.arraycopy(low[parity], 0, points, parity * pairs, pairs);
        }
        return points;
    }
}

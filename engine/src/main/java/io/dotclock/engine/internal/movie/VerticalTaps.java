package io.dotclock.engine.internal.movie;

import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.LowPass;
import io.dotclock.picture.MovieFormat;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Which rows of one plane of a movie make up each row of the screen. Of an interlaced frame they are from one field only. */
final class VerticalTaps {
    static final int BITS = 12;

    private static final LowPass LUMA_KERNEL = new LowPass(0.5, 3, 4);

    /** The weights add up to exactly 1. */
    record Taps(int[] rows, int[] weights) {}

    /**
     * How rows are blended.
     *
     * @param screenRows the rows that one line covers: 2 on a progressive screen
     */
    record Blend(Placement placement, int screenHeight, int screenRows, boolean flickerFilter) {}

    private final boolean luma;
    private final int height;
    private final int stride;
    private final Blend blend;
    private final double rowsPerScreenRow;

    /** By screen row and then field; each is made when first needed. */
    private final @Nullable Taps[] taps;

    VerticalTaps(MovieFormat format, int plane, Blend blend) {
        this.blend = blend;
        luma = plane == 0;
        height = format.heightOf(plane);
        stride = format.scan() == MovieFormat.Scan.PROGRESSIVE || height < 2 ? 1 : 2;
        rowsPerScreenRow = format.height()
                / blend.placement.rows()
                / (luma ? 1 : format.colours().pixelsDown());
        taps = new Taps[2 * blend.screenHeight];
    }

    /** {@code field} is 0 for the top one. */
    Taps of(int screenRow, int field) {
        Taps chosen = taps[2 * screenRow + field];
        if (chosen == null) {
            chosen = design(screenRow, field % stride);
            taps[2 * screenRow + field] = chosen;
        }
        return chosen;
    }

    private Taps design(int screenRow, int field) {
        double centre = (screenRow + blend.screenRows / 2.0 - blend.placement.top()) * rowsPerScreenRow - 0.5;
        double stretch = Math.max(stride, rowsPerScreenRow * Math.max(stride, blend.screenRows));
        double apart = blend.flickerFilter ? rowsPerScreenRow : 0;
        int lastRow = height - 1 - (height - 1 - field) % stride;
        int firstRow = (int) Math.floor(centre - 3 * stretch - apart);
        int top = Math.max(field, Math.min(lastRow, firstRow));
        double[] exact = new double[(int) (6 * stretch + 2 * apart) + 3];
        double total = 0;
        for (int row = firstRow; row <= centre + 3 * stretch + apart; row++) {
            if (Math.floorMod(row, stride) == field) {
                double distance = row - centre;
                double weight = apart == 0
                        ? kernel(distance / stretch)
                        : 2 * kernel(distance / stretch)
                                + kernel((distance - apart) / stretch)
                                + kernel((distance + apart) / stretch);
                exact[Math.max(field, Math.min(lastRow, row)) - top] += weight;
                total += weight;
            }
        }
        return rounded(top, exact, (1 << BITS) / total);
    }

    /** Leaves out the rows whose weight comes to nothing. */
    private static Taps rounded(int firstRow, double[] exact, double scale) {
        int[] rows = new int[exact.length];
        int[] weights = Fixed.weights(exact, scale);
        int count = 0;
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] != 0) {
                rows[count] = firstRow + i;
                weights[count++] = weights[i];
            }
        }
        return new Taps(Arrays.copyOf(rows, count), Arrays.copyOf(weights, count));
    }

    /** Chroma is blurred by the decoder anyway, and does with few taps, none of them negative. */
    private double kernel(double distance) {
        return luma ? LUMA_KERNEL.at(distance) : Math.max(0, 1 - Math.abs(distance));
    }
}

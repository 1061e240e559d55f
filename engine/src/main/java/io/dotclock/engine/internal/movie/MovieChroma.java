package io.dotclock.engine.internal.movie;

import io.dotclock.dsp.internal.RowFilter;
import io.dotclock.dsp.internal.Rows;
import io.dotclock.engine.internal.GeneratorConfig;
import io.dotclock.engine.internal.encode.Row;
import io.dotclock.picture.ColourMatrix;
import io.dotclock.picture.MovieFormat;
import io.dotclock.picture.internal.PictureRows;
import io.dotclock.signal.internal.Yuv;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A movie's Cb and Cr as the standard's U and V, within the standard's bandwidth. Each row of a frame is converted once, since several lines
 * of both fields use it.
 */
final class MovieChroma {
    /** With the encoder's straight-line reading, under 2 dB down at 1.3 MHz and over 20 dB at 3.6 MHz. */
    private static final double CUTOFF_MHZ = 2.3;

    private static final double REACH_US = 0.55;
    private static final int NO_COLOUR = 128 << 8;

    private final PictureRows picture;
    private final Row.Grid grid;
    private final VerticalTaps taps;
    private final @Nullable RowFilter filter;
    private final Row.Filler filler;

    /** For U and then V, from Cb and Cr. */
    private final int[][] matrixQ14 = new int[2][2];

    /** What U and V add to the luma, when the movie's has other shares of red and blue than the standard's. */
    private final int[] lumaPerUvQ14 = new int[2];

    /** For each luma point, the chroma point before it, with 8 bits of fraction. */
    private final int[] positionsQ8;

    private final int[] cb;
    private final int[] cr;
    private final int[] u;
    private final int[] v;
    private final int[] lumaCorrection;
    private final int[][] cache;
    private final boolean[] cached;

    MovieChroma(
            PictureRows picture,
            MovieFormat format,
            Row.Grid luma,
            Row.Grid grid,
            VerticalTaps.Blend blend,
            GeneratorConfig config) {
        this.picture = picture;
        this.grid = grid;

        taps = new VerticalTaps(format, 1, blend);
        filter = CUTOFF_MHZ * grid.stepUs() < 0.5
                ? RowFilter.lowPass(CUTOFF_MHZ * grid.stepUs(), REACH_US / grid.stepUs(), grid.points())
                : null;
        filler = new Row.Filler(grid);
        design(
                format.colours().matrix(),
                config.spanCodes() / 256 / (format.colours().fullRange() ? 255 : 224));
        positionsQ8 = new int[luma.points()];
        Arrays.setAll(positionsQ8, x -> (int) (256 * grid.position(luma.firstUs() + x * luma.stepUs())));
        cb = Rows.allocate(grid.points());
        cr = Rows.allocate(grid.points());
        u = Rows.allocate(grid.points());
        v = Rows.allocate(grid.points());
        lumaCorrection = new int[grid.withMargins()];
        cache = new int[format.heightOf(1)][0];
        cached = new boolean[cache.length];
    }

    /** Call when the frame changes. */
    void forget() {
        Arrays.fill(cached, false);
    }

    /** Fills {@code into} as {@link Row#chroma} has it, and corrects that row's luma. */
    void read(int screenRow, int field, int[] into, int[] luma) {
        VerticalTaps.Taps chosen = taps.of(screenRow, field);
        int[] blended = cached(chosen.rows()[0]);
        if (chosen.rows().length == 1) {
            System.arraycopy(blended, 0, into, 0, into.length);
        }
        int weight = chosen.weights()[0];
        for (int tap = 1; tap < chosen.rows().length; tap++) {
            weight += chosen.weights()[tap];
            int shareQ12 = (chosen.weights()[tap] << 12) / weight;
            Rows.blendPacked(into, blended, cached(chosen.rows()[tap]), shareQ12, into.length);
            blended = into;
        }
        if (lumaPerUvQ14[0] != 0 || lumaPerUvQ14[1] != 0) {
            correct(luma, into, lumaPerUvQ14[0], lumaPerUvQ14[1]);
        }
    }

    private void correct(int[] luma, int[] uv, int perU, int perV) {
        int[] extra = lumaCorrection;
        for (int i = 0; i < extra.length; i++) {
            extra[i] = ((uv[i] << 16 >> 16) * perU + (uv[i] >> 16) * perV + (1 << 13)) >> 14;
        }
        for (int x = 0; x < luma.length; x++) {
            int at = positionsQ8[x] >> 8;
            luma[x] += extra[at] + (((extra[at + 1] - extra[at]) * (positionsQ8[x] & 0xFF)) >> 8);
        }
    }

    private int[] cached(int row) {
        if (!cached[row]) {
            cached[row] = true;
            cache[row] = cache[row].length == 0 ? new int[grid.withMargins()] : cache[row];
            picture.row(1, row, cb);
            picture.row(2, row, cr);
            convert(u, matrixQ14[0][0], matrixQ14[0][1]);
            convert(v, matrixQ14[1][0], matrixQ14[1][1]);
            filler.fillChroma(cache[row], u, v);
        }
        return cache[row];
    }

    private void convert(int[] into, int perCbQ14, int perCrQ14) {
        int offsetQ14 = (1 << 13) - NO_COLOUR * (perCbQ14 + perCrQ14);
        Rows.mix(into, cb, perCbQ14, cr, perCrQ14, offsetQ14, 14, grid.points());
        if (filter != null) {
            filter.filter(into);
        }
    }

    private void design(ColourMatrix matrix, double gain) {
        double[] y = new double[2];
        double[] u = new double[2];
        double[] v = new double[2];
        for (int cr = 0; cr < 2; cr++) {
            // The colour, less its own luma, that a unit of Cb or Cr stands for.
            double red = cr * 2 * (1 - matrix.redShare());
            double blue = (1 - cr) * 2 * (1 - matrix.blueShare());
            double green = -(matrix.redShare() * red + matrix.blueShare() * blue)
                    / (1 - matrix.redShare() - matrix.blueShare());
            y[cr] = Yuv.RED_SHARE * red + Yuv.GREEN_SHARE * green + Yuv.BLUE_SHARE * blue;
            u[cr] = Yuv.U_WEIGHT * (blue - y[cr]);
            v[cr] = Yuv.V_WEIGHT * (red - y[cr]);
            matrixQ14[0][cr] = q14(gain * u[cr]);
            matrixQ14[1][cr] = q14(gain * v[cr]);
        }
        double determinant = u[0] * v[1] - u[1] * v[0];
        lumaPerUvQ14[0] = q14((y[0] * v[1] - y[1] * v[0]) / determinant);
        lumaPerUvQ14[1] = q14((y[1] * u[0] - y[0] * u[1]) / determinant);
    }

    private static int q14(double value) {
        return (int) Math.round(value * 0x1p14);
    }
}

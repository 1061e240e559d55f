package io.dotclock.receiver.internal.separate;

/** Takes a field to the two-dimensional spectra of its tiles around the subcarrier, and back. */
final class FieldTransform {
    static final int TILE_LINES = 16;

    private static final int HOP = TILE_LINES / 2;
    private static final int BANDS = RowTransform.BANDS;

    /**
     * By band, then by vertical frequency, then by tile. The bands below the subcarrier are mirrored, so that the same
     * place in bands 2k and 2k + 1 holds the two sidebands of one frequency.
     */
    static final class Spectra {
        final float[][][] re;
        final float[][][] im;

        Spectra(int tiles) {
            re = new float[BANDS][TILE_LINES][tiles];
            im = new float[BANDS][TILE_LINES][tiles];
        }
    }

    final int tiles;

    private final RowTransform rows;
    private final TileFourier fourier = new TileFourier(TILE_LINES);
    private final float[][] rowsRe;
    private final float[][] rowsIm;
    private final float[] spare;

    FieldTransform(Lattice lattice) {
        // The first tiles start half a tile above the picture.
        int tilesDown = lattice.rows() / 2 / HOP + 1;
        rows = new RowTransform(lattice, tilesDown);
        tiles = tilesDown * rows.tilesPerRow;
        rowsRe = new float[BANDS][tiles];
        rowsIm = new float[BANDS][tiles];
        spare = new float[tiles];
    }

    void analyse(CompositeFrame frame, int field, Spectra into) {
        for (int line = 0; line < HOP; line++) {
            rows.analyse(frame, 2 * (line - HOP) + field, 2 * HOP, rowsRe, rowsIm);
            for (int band = 0; band < BANDS; band++) {
                spread(rowsRe[band], 1, line, field, into.re[band]);
                spread(rowsIm[band], mirror(band), line, field, into.im[band]);
            }
        }
        for (int band = 0; band < BANDS; band++) {
            fourier.transform(into.re[band], into.im[band]);
            moveDown(into, band, 0.5 * field);
        }
    }

    /** Fills that field's rows, and spoils the spectra. */
    void synthesise(CompositeFrame frame, int field, Spectra from, float[][] into) {
        for (int band = 0; band < BANDS; band++) {
            moveDown(from, band, -0.5 * field);
            fourier.transform(from.im[band], from.re[band]);
        }
        for (int line = 0; line < HOP; line++) {
            for (int band = 0; band < BANDS; band++) {
                gather(from.re[band], 1f / TILE_LINES, line, field, rowsRe[band]);
                gather(from.im[band], mirror(band) / TILE_LINES, line, field, rowsIm[band]);
            }
            rows.synthesise(frame, 2 * (line - HOP) + field, 2 * HOP, rowsRe, rowsIm, into);
        }
    }

    private static float mirror(int band) {
        return band % 2 == 0 ? 1 : -1;
    }

    /** A line is in the upper half of one tile, and in the lower half of the tile above. */
    private void spread(float[] lines, float gain, int line, int field, float[][] into) {
        Vectors.scale(lines, gain * window(line, field), into[line]);
        Vectors.shift(lines, rows.tilesPerRow, spare);
        Vectors.scale(spare, gain * window(HOP + line, field), into[HOP + line]);
    }

    private void gather(float[][] from, float gain, int line, int field, float[] lines) {
        Vectors.scale(from[line], gain * window(line, field), lines);
        Vectors.shift(from[HOP + line], -rows.tilesPerRow, spare);
        Vectors.add(spare, gain * window(HOP + line, field), lines);
    }

    private static float window(int line, int field) {
        return TileFourier.window(line + 0.5 * field - 0.25, TILE_LINES);
    }

    /** The second field lies half a line lower; without this a still picture would seem to flicker. */
    private static void moveDown(Spectra spectra, int band, double lines) {
        for (int bin = 1; lines != 0 && bin < TILE_LINES; bin++) {
            double angle = -2 * Math.PI * lines * bin / TILE_LINES;
            Vectors.rotate(spectra.re[band][bin], spectra.im[band][bin], (float) StrictMath.cos(angle), (float)
                    StrictMath.sin(angle));
        }
    }
}

package io.dotclock.receiver.internal.separate;

import java.util.Arrays;

/**
 * Takes rows to the few horizontal frequencies around the subcarrier, and back, in tiles that overlap by half. Phases
 * are counted from the U reference, so the result is the spectrum of the demodulated chroma.
 *
 * <p>It works on a comb of rows at once, evenly spaced. Their tiles lie end to end in each array.
 */
final class RowTransform {
    static final int TILE_POINTS = 32;
    /** On each side of the subcarrier, the first of them half a step from it. */
    static final int SIDEBANDS = 5;
    /** Band 2k lies k + ½ steps above the subcarrier, and band 2k + 1 as far below. */
    static final int BANDS = 2 * SIDEBANDS;

    private static final int HOP = TILE_POINTS / 2;

    /** The last of them is always empty, and parts a row from the next. */
    final int tilesPerRow;

    private final int combRows;
    private final float[][] cosWeights = new float[BANDS][HOP];
    private final float[][] sinWeights = new float[BANDS][HOP];
    private final float[] tileCos;
    private final float[] tileSin;
    private final float[] carrierCos;
    private final float[] carrierSin;
    /** By place in the tile; or, folded about its middle, the even part in the first half and the odd in the second. */
    private final float[][] points;

    private final float[] spare;

    RowTransform(Lattice lattice, int combRows) {
        this.combRows = combRows;
        tilesPerRow = lattice.points() / HOP;
        double middle = (TILE_POINTS - 1) / 2.0;
        for (int band = 0; band < BANDS; band++) {
            double cycles = lattice.cyclesPerPoint() + offsetCyclesPerPoint(band / 2) * (band % 2 == 0 ? 1 : -1);
            for (int place = 0; place < HOP; place++) {
                double angle = 2 * Math.PI * cycles * (middle - place);
                double window = TileFourier.window(place, TILE_POINTS) / Math.sqrt(HOP);
                cosWeights[band][place] = (float) (window * StrictMath.cos(angle));
                sinWeights[band][place] = (float) (window * StrictMath.sin(angle));
            }
        }
        tileCos = new float[tilesPerRow];
        tileSin = new float[tilesPerRow];
        for (int tile = 0; tile < tilesPerRow - 1; tile++) {
            // U is on the sine, a quarter of a turn behind the cosine.
            double angle = 2 * Math.PI * (lattice.cyclesPerPoint() * (tile * HOP + middle) - 0.25);
            tileCos[tile] = (float) StrictMath.cos(angle);
            tileSin[tile] = (float) StrictMath.sin(angle);
        }
        carrierCos = new float[combRows * tilesPerRow];
        carrierSin = new float[carrierCos.length];
        points = new float[TILE_POINTS][carrierCos.length];
        spare = new float[carrierCos.length];
    }

    static double offsetCyclesPerPoint(int sideband) {
        return (sideband + 0.5) / TILE_POINTS;
    }

    /** Fills the arrays, by band. Rows above the frame are empty. */
    void analyse(CompositeFrame frame, int firstRow, int rowStep, float[][] re, float[][] im) {
        for (int place = 0; place < HOP; place++) {
            float[] into = points[place];
            Arrays.fill(into, 0, tilesPerRow, 0);
            for (int i = firstRow < 0 ? 1 : 0; i < combRows; i++) {
                float[] row = frame.rows[firstRow + i * rowStep];
                for (int tile = 0, at = i * tilesPerRow; tile < tilesPerRow; tile++) {
                    into[at + tile] = row[tile * HOP + place];
                }
            }
            Vectors.shift(into, 1, points[HOP + place]);
        }
        fold();
        makeCarrier(frame, firstRow, rowStep);
        for (int band = 0; band < BANDS; band++) {
            Arrays.fill(re[band], 0);
            Arrays.fill(im[band], 0);
            float[] cos = cosWeights[band];
            float[] sin = sinWeights[band];
            for (int place = 0; place < HOP; place += 2) {
                Vectors.add(points[place], cos[place], points[place + 1], cos[place + 1], re[band]);
                Vectors.add(odd(place), sin[place], odd(place + 1), sin[place + 1], im[band]);
            }
            // With the parts exchanged, it turns backwards.
            Vectors.rotate(im[band], re[band], carrierCos, carrierSin);
        }
    }

    /** The reverse, into those rows of {@code into}. It spoils the arrays. */
    void synthesise(CompositeFrame frame, int firstRow, int rowStep, float[][] re, float[][] im, float[][] into) {
        makeCarrier(frame, firstRow, rowStep);
        for (int band = 0; band < BANDS; band++) {
            Vectors.rotate(re[band], im[band], carrierCos, carrierSin);
        }
        for (int place = 0; place < HOP; place++) {
            Arrays.fill(points[place], 0);
            Arrays.fill(odd(place), 0);
            for (int band = 0; band < BANDS; band += 2) {
                Vectors.add(
                        re[band], cosWeights[band][place], re[band + 1], cosWeights[band + 1][place], points[place]);
                Vectors.add(im[band], sinWeights[band][place], im[band + 1], sinWeights[band + 1][place], odd(place));
            }
        }
        fold();
        for (int place = 0; place < HOP; place++) {
            float[] from = points[place];
            Vectors.shift(points[HOP + place], -1, spare);
            Vectors.add(spare, 1, from);
            for (int i = firstRow < 0 ? 1 : 0; i < combRows; i++) {
                float[] row = into[firstRow + i * rowStep];
                for (int tile = 0, at = i * tilesPerRow; tile < tilesPerRow; tile++) {
                    row[tile * HOP + place] = from[at + tile];
                }
            }
        }
    }

    private float[] odd(int place) {
        return points[TILE_POINTS - 1 - place];
    }

    private void fold() {
        for (int place = 0; place < HOP; place++) {
            Vectors.sumAndDifference(points[place], odd(place));
        }
    }

    private void makeCarrier(CompositeFrame frame, int firstRow, int rowStep) {
        for (int i = 0; i < combRows; i++) {
            int row = firstRow + i * rowStep;
            float cos = row < 0 ? 0 : (float) StrictMath.cos(2 * Math.PI * frame.turns[row]);
            float sin = row < 0 ? 0 : (float) StrictMath.sin(2 * Math.PI * frame.turns[row]);
            for (int tile = 0; tile < tilesPerRow; tile++) {
                carrierCos[i * tilesPerRow + tile] = cos * tileCos[tile] - sin * tileSin[tile];
                carrierSin[i * tilesPerRow + tile] = sin * tileCos[tile] + cos * tileSin[tile];
            }
        }
    }
}

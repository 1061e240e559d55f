package io.dotclock.receiver.internal.separate;

/**
 * A transform leaves faint echoes of a moving edge in the frames around it. They show only where the picture is plain,
 * and there a field needs no other: so where a PAL line is the inverse of the lines two above and below, faint luma near
 * the subcarrier is given back to the chroma.
 */
final class EchoGuard {
    private static final int TWO_LINES_ROWS = 4;
    private static final double HALF_WIDTH_CYCLES_PER_POINT = 0.15;
    /** The difference between lines, and the amount of luma, at either of which half as much is given back. */
    private static final float PLAIN_LEVEL = 0.003f;

    private static final float FAINT_LEVEL = 0.05f;

    private static final int[] SMOOTHING_DISTANCES = {1, -2, 4, -3};

    private final BandPass filter;
    private final float[][] high;
    private final float[] inverse;
    private final float[] luma;
    private final float[] doubt;
    private final float[] spare;

    EchoGuard(Lattice lattice) {
        filter = BandPass.aroundSubcarrier(lattice, HALF_WIDTH_CYCLES_PER_POINT);
        high = new float[lattice.rows()][lattice.points()];
        inverse = new float[lattice.points()];
        luma = new float[lattice.points()];
        doubt = new float[lattice.points()];
        spare = new float[lattice.points()];
    }

    void mend(CompositeFrame frame, float[][] chroma) {
        for (int row = 0; row < high.length; row++) {
            filter.filter(frame.rows[row], high[row]);
        }
        for (int row = TWO_LINES_ROWS; row < high.length - TWO_LINES_ROWS; row++) {
            filter.filter(chroma[row], luma);
            Vectors.scale(luma, -1, luma);
            Vectors.add(high[row], 1, luma);
            for (int i = 0; i < doubt.length; i++) {
                doubt[i] = 1 + luma[i] * luma[i] * (1 / (FAINT_LEVEL * FAINT_LEVEL));
            }
            Vectors.scale(high[row], -1, inverse);
            Vectors.addSquaredDifference(inverse, high[row - TWO_LINES_ROWS], 1 / (PLAIN_LEVEL * PLAIN_LEVEL), doubt);
            Vectors.addSquaredDifference(inverse, high[row + TWO_LINES_ROWS], 1 / (PLAIN_LEVEL * PLAIN_LEVEL), doubt);
            float gain = Vectors.smooth(doubt, SMOOTHING_DISTANCES, spare);
            float[] into = chroma[row];
            for (int i = 0; i < into.length; i++) {
                into[i] += gain * luma[i] / doubt[i];
            }
        }
    }
}

package io.dotclock.receiver.internal.separate;

/** The picture of an interlaced frame before it is decoded, with the top field in its even rows. */
public final class CompositeFrame {
    /** Points beyond each side of the picture, for filters to run in. */
    public static final int MARGIN = 16;

    /** 0 at black and 1 at white. */
    public final float[][] rows;

    /** For each row, the phase of the U reference at its first point. */
    public final double[] turns;

    public CompositeFrame(Lattice lattice) {
        rows = new float[lattice.rows()][lattice.points()];
        turns = new double[lattice.rows()];
    }
}

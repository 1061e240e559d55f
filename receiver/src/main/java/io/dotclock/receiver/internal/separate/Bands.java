package io.dotclock.receiver.internal.separate;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Frames parted by frequency alone, and kept while their neighbours need them. */
final class Bands {
    static final int KEPT_FRAMES = 2 * FrameSeparator.REACH_FRAMES + 1;

    /** About 2.1 MHz. */
    private static final double HALF_WIDTH_CYCLES_PER_POINT = 0.17;

    /** By row. */
    static final class Split {
        /** Chroma and the finest luma. */
        final float[][] high;
        /** The rest of the luma. */
        final float[][] low;

        private long number = Long.MIN_VALUE;

        private Split(Lattice lattice) {
            high = new float[lattice.rows()][lattice.points()];
            low = new float[lattice.rows()][lattice.points()];
        }
    }

    private final BandPass filter;
    private final Split[] ring = new Split[KEPT_FRAMES];

    Bands(Lattice lattice) {
        filter = BandPass.aroundSubcarrier(lattice, HALF_WIDTH_CYCLES_PER_POINT);
        Arrays.setAll(ring, i -> new Split(lattice));
    }

    /** Null if there is no such frame. All within reach of one frame are valid together. */
    @Nullable
    Split of(FrameSeparator.Frames frames, long number) {
        CompositeFrame frame = frames.get(number);
        if (frame == null) {
            return null;
        }
        Split split = ring[Math.floorMod(number, KEPT_FRAMES)];
        for (int row = 0; split.number != number && row < frame.rows.length; row++) {
            filter.filter(frame.rows[row], split.high[row]);
            Vectors.scale(split.high[row], -1, split.low[row]);
            Vectors.add(frame.rows[row], 1, split.low[row]);
        }
        split.number = number;
        return split;
    }
}

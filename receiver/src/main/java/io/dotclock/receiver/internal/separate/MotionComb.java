package io.dotclock.receiver.internal.separate;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds NTSC's chroma by combing. A line's subcarrier is inverted a line, a field and a frame away, on either side, so
 * half its difference from any of those six is chroma if the picture is the same there. Each counts as much as the
 * picture is found to be the same.
 */
public final class MotionComb implements FrameSeparator {
    /**
     * A direction in which to comb, and what each sign of change along it adds to the expected error.
     *
     * @param fields the step in time
     * @param rows the step down the frame
     * @param luma for coarse luma that differs from the neighbour's
     * @param across for a difference between the two neighbours, whose subcarriers are alike
     * @param beyond for a difference from the next line but one, whose subcarrier is like this one's
     * @param least the error that is expected in any case
     */
    private record Axis(int fields, int rows, float luma, float across, float beyond, float least) {}

    /** A line, a field and a frame. The figures were fitted to photographs and video, for the least error. */
    private static final List<Axis> AXES = List.of(
            new Axis(0, 2, 0.5f, 0.25f, 0.8f, 2e-5f),
            new Axis(1, 1, 1.8f, 0.05f, 0.4f, 2e-4f),
            new Axis(2, 0, 1.6f, 0.3f, 0.5f, 1e-5f));

    /** About 0.75 MHz. */
    private static final double NARROW_CYCLES_PER_POINT = 0.06;
    /** The expected error at which half of what lies outside the narrow band is still taken for chroma. */
    private static final float HALF_TRUSTED_ERROR = 0.0025f;

    private static final int[] SMOOTHING_DISTANCES = {1, -2, 1};

    private final Bands bands;
    private final BandPass narrow;
    private final Bands.@Nullable Split[] around = new Bands.Split[Bands.KEPT_FRAMES];
    private final float[] error;
    private final float[] spare;
    private final float[] weights;
    private final float[] sum;

    public MotionComb(Lattice lattice) {
        bands = new Bands(lattice);
        narrow = BandPass.aroundSubcarrier(lattice, NARROW_CYCLES_PER_POINT);
        error = new float[lattice.points()];
        spare = new float[lattice.points()];
        weights = new float[lattice.points()];
        sum = new float[lattice.points()];
    }

    @Override
    public void separate(Frames frames, long number, float[][] intoChroma) {
        Arrays.setAll(around, i -> bands.of(frames, number + i - around.length / 2));
        for (int row = 0; row < intoChroma.length; row++) {
            Arrays.fill(weights, 0);
            Arrays.fill(sum, 0);
            for (Axis axis : AXES) {
                comb(row, axis, -1);
                comb(row, axis, 1);
            }
            blend(intoChroma[row]);
        }
    }

    private void comb(int row, Axis axis, int side) {
        float[] neighbour = high(row, axis, side);
        // Each is compared with a line whose subcarrier is like its own; at an edge, with the one on its other side.
        float[] likeNeighbour = either(high(row, axis, -side), high(row, axis, 3 * side));
        float[] likeOwn = either(high(row, axis, 2 * side), high(row, axis, -2 * side));
        if (neighbour == null || likeNeighbour == null || likeOwn == null) {
            return;
        }
        float[] own = Objects.requireNonNull(high(row, axis, 0));
        Arrays.fill(error, axis.least);
        Vectors.addSquaredDifference(low(row, axis, 0), low(row, axis, side), axis.luma, error);
        Vectors.addSquaredDifference(neighbour, likeNeighbour, axis.across, error);
        Vectors.addSquaredDifference(own, likeOwn, axis.beyond, error);
        weigh();
        Vectors.add(error, 1, weights);
        for (int i = 0; i < sum.length; i++) {
            sum[i] += 0.5f * error[i] * (own[i] - neighbour[i]);
        }
    }

    /** Turns errors into weights, after taking their mean over a cycle of the subcarrier. */
    private void weigh() {
        float gain = Vectors.smooth(error, SMOOTHING_DISTANCES, spare);
        for (int i = 0; i < error.length; i++) {
            error[i] = gain * gain / (error[i] * error[i]);
        }
    }

    /** The less the combs are trusted, the narrower the band that is taken for chroma. */
    private void blend(float[] chroma) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] /= weights[i];
        }
        narrow.filter(sum, chroma);
        float half = 1 / HALF_TRUSTED_ERROR;
        for (int i = 0; i < sum.length; i++) {
            weights[i] = (float) Math.sqrt(weights[i]);
        }
        for (int i = 0; i < sum.length; i++) {
            chroma[i] += (sum[i] - chroma[i]) * weights[i] / (weights[i] + half);
        }
    }

    private static float @Nullable [] either(float @Nullable [] first, float @Nullable [] second) {
        return first != null ? first : second;
    }

    private float @Nullable [] high(int row, Axis axis, int steps) {
        Bands.Split frame = frameAt(row, axis, steps);
        int at = row + steps * axis.rows;
        return frame == null || at < 0 || at >= frame.high.length ? null : frame.high[at];
    }

    private float[] low(int row, Axis axis, int steps) {
        return Objects.requireNonNull(frameAt(row, axis, steps)).low[row + steps * axis.rows];
    }

    private Bands.@Nullable Split frameAt(int row, Axis axis, int steps) {
        return around[around.length / 2 + Math.floorDiv(row % 2 + steps * axis.fields, 2)];
    }
}

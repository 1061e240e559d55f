package io.dotclock.dsp.internal.kernel;

/**
 * The twins that take a row of points to a line of samples. A packed point is an {@code int} with a 16-bit value in each half.
 * Samples are made in pairs, from rows that hold the even ones and the odd ones apart.
 */
public final class RowLoops {
    /** Rows that are read between their points may have up to so many from one result to the next. */
    public static final int MAX_STEP = 6;
    /** And they must be this long. */
    public static final int MIN_POINTS = (MAX_STEP + 1) * Twin.LANES;

    public interface Slopes {
        /** Packs each value with a slope, from the third value to the last but two. */
        void pack(int[] values, int[] into, int count);
    }

    public interface Cubic {
        /** Hermite's, through values that are packed with their slopes. */
        void read(int[] points, int firstQ17, int stepQ17, int[] into, int count);
    }

    public interface Straight {
        /** Reads both halves of the points. */
        void read(int[] points, int firstQ17, int stepQ17, int[] low, int[] high, int count);
    }

    public interface Carry {
        /**
         * Adds an envelope times a wave. The envelope is known at the even samples, from one before the first to two after the last, and is
         * interpolated for the odd. It works in whole vectors, so each row needs {@link Twin#LANES} to spare.
         */
        void add(int[] envelope, int[] evenWaveQ15, int[] oddWaveQ15, int[] even, int[] odd, int pairs);
    }

    public interface Store {
        /** Brings the samples within limits. */
        void store(int[] even, int[] odd, int oddFrom, int min, int max, short[] into, int from, int pairs);
    }

    public interface Mix {
        /** The sum of the halves of two packed points, each times a Q14 weight, and rounded. */
        void mix(int[] one, int[] other, int[] weightsQ14, int[] into, int count);
    }

    public interface MixOnWaves {
        /** Adds two such sums, each times a wave. There are four weights for each. In whole vectors, as {@link Carry} is. */
        void add(int[] one, int[] other, int[] weightsQ14, int[] sineQ15, int[] cosineQ15, int[] sum, int count);
    }

    public static final Twin<Slopes> SLOPES = new Twin<>(Slopes.class);
    public static final Twin<Cubic> CUBIC = new Twin<>(Cubic.class);
    public static final Twin<Straight> STRAIGHT = new Twin<>(Straight.class);
    public static final Twin<Carry> CARRY = new Twin<>(Carry.class);
    public static final Twin<Store> STORE = new Twin<>(Store.class);
    public static final Twin<Mix> MIX = new Twin<>(Mix.class);
    public static final Twin<MixOnWaves> MIX_ON_WAVES = new Twin<>(MixOnWaves.class);

    private RowLoops() {}
}

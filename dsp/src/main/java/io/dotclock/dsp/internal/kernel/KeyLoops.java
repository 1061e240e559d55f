package io.dotclock.dsp.internal.kernel;

/** The twins that change a stretch of a line in place. Each works on whole {@link #BLOCK}s, so its factors must be zero to the end of the last. */
public final class KeyLoops {
    /** The most samples in a vector. */
    public static final int BLOCK = 2 * Twin.LANES;

    public interface Step {
        /** {@code samples += height × shape}, rounded. */
        void add(short[] samples, int from, short[] shapeQ15, int shapeFrom, int height, int count);
    }

    public interface WaveStep {
        /** The same for a shape that is the product of two, rounded down. */
        void add(
                short[] samples,
                int from,
                short[] shapeQ15,
                int shapeFrom,
                short[] waveQ15,
                int waveFrom,
                int height,
                int count);
    }

    public interface Fade {
        /** Moves each sample towards a level by its amount, in Q14. There are four amounts in a {@code long}. */
        void fade(short[] samples, int from, long[] amounts, int level, int count);
    }

    public static final Twin<Step> STEP = new Twin<>(Step.class);
    public static final Twin<WaveStep> WAVE_STEP = new Twin<>(WaveStep.class);
    public static final Twin<Fade> FADE = new Twin<>(Fade.class);

    private KeyLoops() {}

    public static int inWholeBlocks(int count) {
        return (count + BLOCK - 1) & -BLOCK;
    }
}

package io.dotclock.dsp.internal.kernel;

/** The twins of filters. Result n is made of the values from {@code from + n} on, and no result may replace a value. */
public final class FilterLoops {
    public interface Ints {
        /** {@code into = (the weighted sum + half) >> shift}, where half rounds it. It needs twice the usual count. */
        void filter(int[] values, int from, int[] taps, int shift, int[] into, int count);
    }

    public interface Symmetrical {
        /** As {@link Ints}, from the first value, and with the taps by their distance from the middle. */
        void filter(int[] values, int[] taps, int shift, int[] into, int count);
    }

    public interface Floats {
        /** The products are added from the first tap to the last. It needs four times the usual count. */
        void filter(float[] values, int from, float[] taps, float[] into, int count);
    }

    public static final Twin<Ints> INTS = new Twin<>(Ints.class);
    public static final Twin<Symmetrical> SYMMETRICAL = new Twin<>(Symmetrical.class);
    public static final Twin<Floats> FLOATS = new Twin<>(Floats.class);

    private FilterLoops() {}
}

package io.dotclock.dsp.internal.kernel;

/** The twins that change the width of values, which Java 17 does one at a time. */
public final class WidthLoops {
    public interface Bytes {
        /** Unsigned bytes, times 256. It needs four times the usual count. */
        void widen(byte[] bytes, int from, int[] into, int count);
    }

    public interface Shorts {
        /** It needs twice the usual count. */
        void widen(short[] samples, int[] into, int count);
    }

    public interface Narrow {
        /** Saturates. It needs twice the usual count. */
        void narrow(int[] values, short[] into, int from, int count);
    }

    public static final Twin<Bytes> BYTES = new Twin<>(Bytes.class);
    public static final Twin<Shorts> SHORTS = new Twin<>(Shorts.class);
    public static final Twin<Narrow> NARROW = new Twin<>(Narrow.class);

    private WidthLoops() {}
}

package io.dotclock.signal;

import java.util.Map;

/** The kinds of fault, each with the unit of its amount and the range of that. */
public enum Fault {
    /** White, and Gaussian. The amount is the unweighted signal-to-noise ratio in 5 MHz. */
    NOISE("dB", 0, 100),
    /** Peak to peak, at the mains frequency of the standard's countries. */
    HUM("mV", 0, 1000),
    /** Of the signal; a negative one is inverted. */
    ECHO("%", -100, 100),
    ECHO_DELAY("ns", -20_000, 20_000),
    /** Where the whole signal is 3 dB down. It falls by 24 dB an octave, with no shift of phase. */
    BANDWIDTH("MHz", 0.3, 100),
    /** The same, but sparing the chroma, as a recorder does. */
    LUMA_BANDWIDTH("MHz", 0.3, 100),
    /** How far from the subcarrier the chroma is 3 dB down. */
    CHROMA_BANDWIDTH("MHz", 0.2, 2),
    CHROMA_GAIN("%", -100, 100),
    CHROMA_DELAY("ns", -1000, 1000),
    /** From blanking to the top of the test lines' staircase. */
    DIFFERENTIAL_GAIN("%", -90, 100),
    DIFFERENTIAL_PHASE("deg", -90, 90),
    /** The root mean square of the lines' displacement. */
    JITTER("ns", 0, 200),
    SEED("", 0, 1e15),
    /** How far the whole channel lies above its place. This and the ghost act on RF. */
    MISTUNE("kHz", -5000, 5000),
    /** A second path through the air, as a share of the first. */
    GHOST("%", -100, 100),
    GHOST_DELAY("ns", 0, 50_000),
    /** That of the ghost's vision carrier. At 0° the ghost is a copy, at 180° a negative, and at 90° an outline. */
    GHOST_PHASE("deg", -360, 360);

    private final String unit;
    private final double min;
    private final double max;

    Fault(String unit, double min, double max) {
        this.unit = unit;
        this.min = min;
        this.max = max;
    }

    /** As in {@code dB}; empty for a plain number. */
    public String unit() {
        return unit;
    }

    /** Whether it acts on RF, and not on the composite signal. */
    public boolean needsRf() {
        return compareTo(MISTUNE) >= 0;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    /** By name. The look of a home recorder, and of a weak transmitter through a poor aerial. The figures are typical, not measured. */
    public static Map<String, Map<Fault, Double>> presets() {
        return Map.of(
                "vhs",
                        Map.of(
                                NOISE,
                                39.0,
                                LUMA_BANDWIDTH,
                                2.4,
                                CHROMA_BANDWIDTH,
                                0.5,
                                CHROMA_DELAY,
                                180.0,
                                CHROMA_GAIN,
                                -8.0,
                                JITTER,
                                25.0,
                                ECHO,
                                -7.0,
                                ECHO_DELAY,
                                330.0),
                "aerial", Map.of(NOISE, 30.0, ECHO, 14.0, ECHO_DELAY, 1600.0, BANDWIDTH, 4.8, HUM, 12.0));
    }
}

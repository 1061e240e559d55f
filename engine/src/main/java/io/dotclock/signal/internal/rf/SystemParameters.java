package io.dotclock.signal.internal.rf;

import io.dotclock.signal.Stereo;
import io.dotclock.signal.TvSystem;
import org.jspecify.annotations.Nullable;

/**
 * A transmission system, after ITU-R BT.470. Frequencies count from the vision carrier, and levels from its peak.
 *
 * @param a2Hz the second carrier of A2 stereo, if the system has that
 * @param groupDelay the transmitter's pre-correction: pairs of megahertz and nanoseconds, joined by straight lines
 */
public record SystemParameters(
        TvSystem system,
        Vision vision,
        Sound sound,
        @Nullable Nicam nicam,
        @Nullable Double a2Hz,
        double[] groupDelay) {
    /**
     * The levels are shares of the peak carrier's amplitude, and lie on a straight line through sync and white.
     *
     * @param floor where the level is clipped, so that the carrier is always there
     */
    public record Vision(double sync, double white, double floor, double vestigeHz, double mainHz) {
        public boolean isPositive() {
            return white > sync;
        }
    }

    /** {@code deviationHz} is 0 for AM. */
    public record Sound(double hz, double decibels, double deviationHz, double emphasisSeconds) {}

    /** {@code lineUpDb} is the gain before J.17's loss that puts EBU R 68's alignment level where EN 300 163 wants it. */
    public record Nicam(double hz, double decibels, double rollOff, double lineUpDb) {
        public static final int SYMBOL_RATE_HZ = 364_000;

        double halfWidthHz() {
            return SYMBOL_RATE_HZ * (1 + rollOff) / 2;
        }
    }

    public static final double A2_DECIBELS = -20;

    /** The line rate of 625-line video, to which all of A2's frequencies are tied. */
    private static final double A2_LINE_HZ = 15_625;

    public static final double A2_SPACING_HZ = 15.5 * A2_LINE_HZ;
    public static final double A2_PILOT_HZ = 3.5 * A2_LINE_HZ;
    public static final double A2_STEREO_TONE_HZ = A2_LINE_HZ / 133;
    public static final double A2_DUAL_TONE_HZ = A2_LINE_HZ / 57;

    /** The depth of AM sound at full scale. */
    public static final double AM_DEPTH = 0.9;

    /** An FM carrier's sidebands reach about so far. */
    public static final double SOUND_HALF_WIDTH_HZ = 120e3;

    /** 100% yellow and cyan would reach −8%. Clipped here, what is left of their chroma is less than their carrier. */
    private static final double WHITE_CLIP = 0.07;

    private static final double[] FLAT = {0, 0, 1, 0};
    private static final double[] CURVE_A = {0, 0, 1, 30, 2, 60, 3, 60, 3.75, 0, 4.43, -170, 4.8, -260};
    private static final double[] CURVE_M = {0, 0, 3, 0, 3.58, -170};
    private static final Nicam NICAM_585 = new Nicam(5.85e6, -20, 0.4, 12.5);

    public static SystemParameters of(TvSystem system) {
        return switch (system) {
            case B, G ->
                new SystemParameters(
                        system,
                        new Vision(1, 0.125, WHITE_CLIP, 0.75e6, 5e6),
                        new Sound(5.5e6, -13, 50e3, 50e-6),
                        NICAM_585,
                        5.5e6 + A2_SPACING_HZ,
                        CURVE_A);
            case D, K ->
                new SystemParameters(
                        system,
                        new Vision(1, 0.125, WHITE_CLIP, 0.75e6, 6e6),
                        new Sound(6.5e6, -10, 50e3, 50e-6),
                        NICAM_585,
                        6.5e6 - A2_SPACING_HZ,
                        FLAT);
            case I ->
                new SystemParameters(
                        system,
                        new Vision(1, 0.2, 0.01, 1.25e6, 5.5e6),
                        new Sound(5_999_600, -13, 50e3, 50e-6),
                        new Nicam(6.552e6, -20, 1, 10.2),
                        null,
                        FLAT);
            case L ->
                new SystemParameters(
                        system,
                        new Vision(0, 1, 0.04, 1.25e6, 6e6),
                        new Sound(6.5e6, -13, 0, 0),
                        new Nicam(5.85e6, -27, 0.4, 12.5),
                        null,
                        FLAT);
            case M, N ->
                new SystemParameters(
                        system,
                        new Vision(1, 0.125, WHITE_CLIP, 0.75e6, 4.2e6),
                        new Sound(4.5e6, -10, 25e3, 75e-6),
                        null,
                        null,
                        CURVE_M);
        };
    }

    /** Where the lowest of the sound carriers starts. */
    public double soundFromHz(Stereo stereo) {
        return Math.min(sound.hz - SOUND_HALF_WIDTH_HZ, stereoEdgeHz(stereo, -1));
    }

    /** Where the highest ends. */
    public double soundToHz(Stereo stereo) {
        return Math.max(sound.hz + SOUND_HALF_WIDTH_HZ, stereoEdgeHz(stereo, 1));
    }

    /** The phase that the pre-correction gives a video frequency. The last of its lines goes on. */
    public double correctionTurns(double hz) {
        double mhz = Math.abs(hz) / 1e6;
        double turns = 0;
        for (int at = 0; at + 2 < groupDelay.length && groupDelay[at] < mhz; at += 2) {
            double span = (at + 4 == groupDelay.length ? mhz : Math.min(mhz, groupDelay[at + 2])) - groupDelay[at];
            double slope = (groupDelay[at + 3] - groupDelay[at + 1]) / (groupDelay[at + 2] - groupDelay[at]);
            turns -= span * (groupDelay[at + 1] + slope * span / 2) / 1000;
        }
        return Math.signum(hz) * turns;
    }

    private double stereoEdgeHz(Stereo stereo, int side) {
        return stereo == Stereo.NICAM && nicam != null
                ? nicam.hz + side * nicam.halfWidthHz()
                : stereo == Stereo.A2 && a2Hz != null ? a2Hz + side * SOUND_HALF_WIDTH_HZ : sound.hz;
    }
}

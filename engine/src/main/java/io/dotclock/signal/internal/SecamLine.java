package io.dotclock.signal.internal;

/** SECAM's two kinds of line, after ITU-R BT.1700, part C. */
public enum SecamLine {
    RED(4_406_250, -1.902 * 280e3 / Yuv.V_WEIGHT, 4_756_250, 15),
    BLUE(4_250_000, 1.505 * 230e3 / Yuv.U_WEIGHT, 3_900_000, 18);

    /** Where the subcarrier is weakest. */
    public static final double BELL_HZ = 4_286_000;

    /** The bell is (1 + j·SHARP·F) / (1 + j·BROAD·F), with F = f/f₀ − f₀/f. */
    public static final double BELL_SHARP = 16;

    public static final double BELL_BROAD = 1.26;

    /** Pre-emphasis rises from here to three times as much, at three times the frequency. */
    public static final double EMPHASIS_HZ = 85e3;

    public static final int EMPHASIS_GAIN = 3;

    /** Luma within so much of the bell's centre would disturb the colour. */
    public static final double HALF_BAND_HZ = 1.05e6;

    /** A filter for that band reaches so far to each side. */
    public static final double BAND_REACH_US = 1.1;

    public final double restHz;

    /** For a V or a U as large as the span from black to white. */
    public final double deviationHz;

    /** The frequency of its field identification, which is also a limit for both kinds. */
    public final double identHz;

    public final double identRampUs;

    SecamLine(double restHz, double deviationHz, double identHz, double identRampUs) {
        this.restHz = restHz;
        this.deviationHz = deviationHz;
        this.identHz = identHz;
        this.identRampUs = identRampUs;
    }

    public static SecamLine of(int vSign) {
        return vSign > 0 ? RED : BLUE;
    }

    /** Whether field identification goes on a line, numbered as in the first field. */
    public static boolean isIdentLine(int dataLine) {
        return dataLine >= 7 && dataLine <= 15;
    }
}

package io.dotclock.signal.internal;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.Standard;
import java.util.Map;
import java.util.Objects;

/**
 * A standard in physical units, after SMPTE 170M, ITU-R BT.470 and BT.1700.
 *
 * @param alternating whether V changes sign from line to line, as in PAL
 */
public record Spec(
        Ratio lineRateHz,
        Frames frames,
        Timing timing,
        Levels levels,
        Ratio subcarrierHz,
        boolean alternating,
        Burst burst) {

    /** Widths are between 50% points and rise times from 10% to 90%. The picture starts that long after 0H. */
    public record Timing(
            double syncUs,
            double equalisingUs,
            double serrationUs,
            double pictureStartUs,
            double frontPorchUs,
            double syncRiseUs,
            double blankingRiseUs) {}

    /** Millivolts; sync lies below blanking, black and white above it. */
    public record Levels(double syncMv, double blackMv, double whiteMv) {}

    /** The start is the envelope's 50% point after 0H. */
    public record Burst(double startUs, int cycles, double peakToPeakMv) {}

    private static final double IRE_MV = 1000.0 / 140;

    private static final Ratio LINE_RATE_625_HZ = Ratio.of(15_625);
    private static final Ratio LINE_RATE_525_HZ = new Ratio(2_250_000, 143);
    private static final Ratio PAL_HZ = new Ratio(17_734_475, 4);
    private static final Ratio NTSC_HZ = new Ratio(39_375_000, 11);
    private static final Ratio PAL_M_HZ = new Ratio(511_312_500, 143);
    private static final Ratio PAL_N_HZ = new Ratio(14_328_225, 4);

    private static final Timing TIMING_625 = new Timing(4.7, 2.35, 4.7, 10.5, 1.5, 0.25, 0.3);
    private static final Timing TIMING_525 = new Timing(4.7, 2.3, 4.7, 9.2, 1.5, 0.14, 0.14);

    private static final Levels PAL_LEVELS = new Levels(300, 0, 700);
    private static final Levels NTSC_LEVELS = new Levels(40 * IRE_MV, 7.5 * IRE_MV, 100 * IRE_MV);
    private static final Levels NTSC_J_LEVELS = new Levels(40 * IRE_MV, 0, 100 * IRE_MV);
    private static final Levels PAL_M_LEVELS = new Levels(286, 52.5, 700);

    private static final Burst PAL_BURST = new Burst(5.6, 10, 300);
    private static final Burst NTSC_BURST = new Burst(19e6 / NTSC_HZ.toDouble(), 9, 40 * IRE_MV);
    /** BT.1700's figures. BT.470 starts it at 5.8 µs; its amplitude of 300 mV ±10% includes this one. */
    private static final Burst PAL_M_BURST = new Burst(5.3, 9, 316.5);

    private static final Burst PAL_N_BURST = new Burst(5.6, 9, 300);
    /** No standard sets it: NTSC's start and level, with PAL's count of these shorter cycles. */
    private static final Burst NTSC_443_BURST = new Burst(5.3, 10, 40 * IRE_MV);

    private static final Map<Standard, Spec> ALL = Map.of(
            Standard.PAL, new Spec(LINE_RATE_625_HZ, Frames.PAL, TIMING_625, PAL_LEVELS, PAL_HZ, true, PAL_BURST),
            Standard.NTSC, new Spec(LINE_RATE_525_HZ, Frames.NTSC, TIMING_525, NTSC_LEVELS, NTSC_HZ, false, NTSC_BURST),
            Standard.NTSC_J,
                    new Spec(LINE_RATE_525_HZ, Frames.NTSC, TIMING_525, NTSC_J_LEVELS, NTSC_HZ, false, NTSC_BURST),
            Standard.PAL_M,
                    new Spec(LINE_RATE_525_HZ, Frames.PAL_M, TIMING_525, PAL_M_LEVELS, PAL_M_HZ, true, PAL_M_BURST),
            Standard.PAL_N, new Spec(LINE_RATE_625_HZ, Frames.PAL, TIMING_625, PAL_LEVELS, PAL_N_HZ, true, PAL_N_BURST),
            Standard.PAL_60, new Spec(LINE_RATE_525_HZ, Frames.NTSC, TIMING_525, PAL_LEVELS, PAL_HZ, true, PAL_BURST),
            Standard.NTSC_443,
                    new Spec(LINE_RATE_525_HZ, Frames.NTSC, TIMING_525, NTSC_LEVELS, PAL_HZ, false, NTSC_443_BURST));

    /** The weights of B−Y and R−Y in U and V. */
    public static final double U_WEIGHT = 0.492111;

    public static final double V_WEIGHT = 0.877283;
    public static final double RED_SHARE = 0.299;
    public static final double GREEN_SHARE = 0.587;
    public static final double BLUE_SHARE = 0.114;

    public static Spec of(Standard standard) {
        return Objects.requireNonNull(ALL.get(standard));
    }

    /** 625 or 525. */
    public int lines() {
        return frames.interlaced().lines();
    }

    public Ratio fieldRateHz(Frame frame) {
        return lineRateHz.times(new Ratio(2, frame.halfLinesPerField()));
    }

    public Ratio halfLineNanos() {
        return Ratio.of(500_000_000).dividedBy(lineRateHz);
    }

    public double lineUs() {
        return 1e6 / lineRateHz.toDouble();
    }

    public double pictureEndUs() {
        return lineUs() - timing.frontPorchUs();
    }

    public double burstEndUs() {
        return burst.startUs() + burst.cycles() * 1e6 / subcarrierHz.toDouble();
    }

    /** The burst's angle from +U, on a line where V is not inverted. */
    public double burstDegrees() {
        return alternating ? 135 : 180;
    }

    /** Whether a sample rate leaves room above the subcarrier for its sidebands. */
    public boolean carriesColour(Ratio rateHz) {
        return rateHz.compareTo(minColourRateHz()) >= 0;
    }

    public Ratio minColourRateHz() {
        return subcarrierHz.times(new Ratio(5, 2));
    }
}

package io.dotclock.signal.internal;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.Standard;
import java.util.Arrays;
import java.util.List;

/** A standard in physical units, after SMPTE 170M, ITU-R BT.470 and BT.1700. */
public record StandardParameters(
        Standard standard, ScanModes frames, Timing timing, Levels levels, ColourSystem colourSystem, Burst burst) {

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

    private static final Timing TIMING_625 = new Timing(4.7, 2.35, 4.7, 10.5, 1.5, 0.25, 0.3);
    private static final Timing TIMING_525 = new Timing(4.7, 2.3, 4.7, 9.2, 1.5, 0.14, 0.14);

    private static final Levels PAL_LEVELS = new Levels(300, 0, 700);
    private static final Levels NTSC_LEVELS = new Levels(40 * IRE_MV, 7.5 * IRE_MV, 100 * IRE_MV);
    private static final Levels NTSC_J_LEVELS = new Levels(40 * IRE_MV, 0, 100 * IRE_MV);
    private static final Levels PAL_M_LEVELS = new Levels(286, 52.5, 700);

    private static final Burst PAL_BURST = new Burst(5.6, 10, 300);
    private static final Burst NTSC_BURST =
            new Burst(19e6 / Standard.NTSC.subcarrierHz().toDouble(), 9, 40 * IRE_MV);
    /** BT.1700's figures. BT.470 starts it at 5.8 µs; its amplitude of 300 mV ±10% includes this one. */
    private static final Burst PAL_M_BURST = new Burst(5.3, 9, 316.5);

    private static final Burst PAL_N_BURST = new Burst(5.6, 9, 300);
    /** No standard sets it: NTSC's start and level, with PAL's count of these shorter cycles. */
    private static final Burst NTSC_443_BURST = new Burst(5.3, 10, 40 * IRE_MV);

    /** SECAM's subcarrier starts where a burst would. */
    private static final Burst NO_BURST = new Burst(5.6, 10, 0);

    private static final List<StandardParameters> ALL =
            Arrays.stream(Standard.values()).map(StandardParameters::define).toList();

    public static StandardParameters of(Standard standard) {
        return ALL.get(standard.ordinal());
    }

    private static StandardParameters define(Standard it) {
        return switch (it) {
            case PAL -> new StandardParameters(it, ScanModes.PAL, TIMING_625, PAL_LEVELS, ColourSystem.PAL, PAL_BURST);
            case NTSC ->
                new StandardParameters(it, ScanModes.NTSC, TIMING_525, NTSC_LEVELS, ColourSystem.NTSC, NTSC_BURST);
            case NTSC_J ->
                new StandardParameters(it, ScanModes.NTSC, TIMING_525, NTSC_J_LEVELS, ColourSystem.NTSC, NTSC_BURST);
            case PAL_M ->
                new StandardParameters(it, ScanModes.PAL_M, TIMING_525, PAL_M_LEVELS, ColourSystem.PAL, PAL_M_BURST);
            case PAL_N ->
                new StandardParameters(it, ScanModes.PAL, TIMING_625, PAL_LEVELS, ColourSystem.PAL, PAL_N_BURST);
            case PAL_60 ->
                new StandardParameters(it, ScanModes.NTSC, TIMING_525, PAL_LEVELS, ColourSystem.PAL, PAL_BURST);
            case NTSC_443 ->
                new StandardParameters(it, ScanModes.NTSC, TIMING_525, NTSC_LEVELS, ColourSystem.NTSC, NTSC_443_BURST);
            case SECAM ->
                new StandardParameters(it, ScanModes.PAL, TIMING_625, PAL_LEVELS, ColourSystem.SECAM, NO_BURST);
        };
    }

    public Ratio lineRateHz() {
        return standard.lineRateHz();
    }

    public Ratio subcarrierHz() {
        return standard.subcarrierHz();
    }

    /** 625 or 525. */
    public int lines() {
        return frames.interlaced().lines();
    }

    public Ratio fieldRateHz(LineMap frame) {
        return lineRateHz().times(new Ratio(2, frame.halfLinesPerField()));
    }

    public Ratio halfLineNanos() {
        return Ratio.of(500_000_000).dividedBy(lineRateHz());
    }

    public double lineUs() {
        return 1e6 / lineRateHz().toDouble();
    }

    public double pictureEndUs() {
        return lineUs() - timing.frontPorchUs();
    }

    public double burstEndUs() {
        return burst.startUs() + burst.cycles() * 1e6 / subcarrierHz().toDouble();
    }

    public double pictureStartUs(LineKind kind) {
        return timing.pictureStartUs() + (kind == LineKind.PICTURE_SECOND_HALF ? lineUs() / 2 : 0);
    }

    public double pictureEndUs(LineKind kind) {
        return pictureEndUs() - (kind == LineKind.PICTURE_FIRST_HALF ? lineUs() / 2 : 0);
    }

    public double widthUs(Pulse pulse) {
        return switch (pulse) {
            case NONE -> 0;
            case SYNC -> timing.syncUs();
            case EQUALISING -> timing.equalisingUs();
            case BROAD -> lineUs() / 2 - timing.serrationUs();
        };
    }

    /** The width at half height of the 2T pulse, the narrowest that the standard's bandwidth passes. */
    public double pulse2tUs() {
        return lines() == 625 ? 0.2 : 0.25;
    }

    /** Whether a sample rate leaves room above the subcarrier for its sidebands. */
    public boolean carriesColour(Ratio rateHz) {
        return rateHz.compareTo(minColourRateHz()) >= 0;
    }

    public Ratio minColourRateHz() {
        return subcarrierHz().times(new Ratio(5, 2));
    }
}

package io.dotclock.analysis.internal.findings;

import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.ColourSystem;

/**
 * What a standard asks for, typed in from SMPTE 170M and ITU-R BT.470 and BT.1700 apart from the generator's tables. PAL-60 and
 * NTSC-4.43 have no standard, and take NTSC's timing with their colour system's figures.
 *
 * @param burstCycles nominal; one more or less is allowed
 */
public record ReferenceValues(
        Standard standard,
        int lines,
        double subcarrierHz,
        double subcarrierToleranceHz,
        ColourSystem colourSystem,
        double syncMv,
        double blackMv,
        double whiteMv,
        double burstMv,
        double burstStartUs,
        int burstCycles) {
    private static final double IRE_MV = 1000.0 / 140;

    public static ReferenceValues of(Standard standard) {
        return switch (standard) {
            case PAL ->
                new ReferenceValues(standard, 625, 4_433_618.75, 5, ColourSystem.PAL, 300, 0, 700, 300, 5.6, 10);
            case PAL_N ->
                new ReferenceValues(standard, 625, 3_582_056.25, 5, ColourSystem.PAL, 300, 0, 700, 300, 5.6, 9);
            case PAL_M ->
                new ReferenceValues(
                        standard, 525, 511_312_500.0 / 143, 5, ColourSystem.PAL, 286, 52.5, 700, 316.5, 5.3, 9);
            case PAL_60 ->
                new ReferenceValues(standard, 525, 4_433_618.75, 5, ColourSystem.PAL, 300, 0, 700, 300, 5.6, 10);
            case SECAM ->
                new ReferenceValues(standard, 625, 4_433_618.75, 0, ColourSystem.SECAM, 300, 0, 700, 0, 5.6, 10);
            case NTSC, NTSC_J ->
                new ReferenceValues(
                        standard,
                        525,
                        315e6 / 88,
                        10,
                        ColourSystem.NTSC,
                        40 * IRE_MV,
                        standard == Standard.NTSC ? 7.5 * IRE_MV : 0,
                        100 * IRE_MV,
                        40 * IRE_MV,
                        5.308,
                        9);
            case NTSC_443 ->
                new ReferenceValues(
                        standard,
                        525,
                        4_433_618.75,
                        10,
                        ColourSystem.NTSC,
                        40 * IRE_MV,
                        7.5 * IRE_MV,
                        100 * IRE_MV,
                        40 * IRE_MV,
                        5.3,
                        10);
        };
    }

    /** The first for 625 lines, and the second for 525. */
    public double either(double for625, double for525) {
        return lines == 625 ? for625 : for525;
    }

    /** The first for PAL's colour and SECAM's, and the second for NTSC's. */
    double byColour(double forPal, double forNtsc) {
        return switch (colourSystem) {
            case PAL, SECAM -> forPal;
            case NTSC -> forNtsc;
        };
    }

    public double lineUs() {
        return either(64, 572.0 / 9);
    }

    public double burstMiddleUs() {
        return burstStartUs + burstCycles * 0.5e6 / subcarrierHz;
    }

    public double burstDegrees() {
        return byColour(135, 180);
    }

    /** The frames after which subcarrier and lines are in step again, or 0 if no standard ties them together. */
    public int colourFrames() {
        return standard == Standard.PAL_60 || standard == Standard.NTSC_443 ? 0 : colourSystem.sequenceFrames();
    }

    /** {@code firstFrame} is true in fields 1, 2, 5 and 6 of PAL's sequence. */
    public boolean blanksBurst(int line, boolean firstFrame) {
        int[] limits = lines == 625
                ? (firstFrame ? new int[] {6, 310, 318, 622} : new int[] {5, 311, 319, 623})
                : standard == Standard.PAL_M
                        ? (firstFrame ? new int[] {8, 260, 270, 522} : new int[] {7, 259, 269, 523})
                        : new int[] {9, 264, 272, 526};
        return line <= limits[0] || (line >= limits[1] && line <= limits[2]) || line >= limits[3];
    }
}

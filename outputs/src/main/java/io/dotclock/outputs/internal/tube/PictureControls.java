package io.dotclock.outputs.internal.tube;

import io.dotclock.receiver.Separation;
import io.dotclock.signal.internal.Yuv;

/** The controls of a set. One thread owns them. */
public final class PictureControls {
    /** Pulse-cross lifts the picture by this much, so that sync and blanking come out of the black. */
    private static final double PULSE_CROSS_LIFT = 0.32;

    public Tube tube;
    public PhosphorMask mask;
    public Separation separation;

    /** Added to the luma, of which white is 1. */
    public double brightness;

    public double contrast = 1;
    public double colour = 1;
    public double tintDegrees;
    public boolean underscan;

    /** Delays both scans by half, which brings the blanking to the middle of the screen. */
    public boolean pulseCross;

    public PictureControls(Tube tube, PhosphorMask mask, Separation separation) {
        this.tube = tube;
        this.mask = mask;
        this.separation = separation;
    }

    /** Red, green and blue drive, by row, from Y, U, V and 1. */
    double[][] matrix() {
        double gain = contrast * (pulseCross ? 1 - PULSE_CROSS_LIFT : 1);
        double cos = gain * colour * Math.cos(Math.toRadians(tintDegrees));
        double sin = gain * colour * Math.sin(Math.toRadians(tintDegrees));
        double redPerV = 1 / Yuv.V_WEIGHT;
        double bluePerU = 1 / Yuv.U_WEIGHT;
        double[][] perUv = {
            {0, redPerV},
            {-Yuv.BLUE_SHARE / Yuv.GREEN_SHARE * bluePerU, -Yuv.RED_SHARE / Yuv.GREEN_SHARE * redPerV},
            {bluePerU, 0}
        };
        double[][] matrix = new double[3][];
        for (int gun = 0; gun < 3; gun++) {
            matrix[gun] = new double[] {
                gain,
                perUv[gun][0] * cos + perUv[gun][1] * sin,
                perUv[gun][1] * cos - perUv[gun][0] * sin,
                brightness + (pulseCross ? PULSE_CROSS_LIFT : 0)
            };
        }
        return matrix;
    }
}

package io.dotclock.outputs.internal.tube;

import java.util.Arrays;

/**
 * The pattern of the phosphors. It is laid on the display's own pixels, a whole number to a triad, so it cannot beat with them. Every row of it
 * passes the same light of each colour, so it cannot beat with the scan lines either.
 */
public enum PhosphorMask {
    /** Upright stripes. */
    GRILLE,
    /** Stripes broken into bricks. */
    SLOT,
    /** Dots in triangles. */
    SHADOW,
    NONE;

    private static final int MIN_PITCH_PIXELS = 3;

    /** With fewer triads than this across the screen, the mask would hide the picture. */
    private static final int MIN_TRIADS = 200;

    private static final int FULL_TRIADS = 300;
    private static final int SUBSAMPLES = 8;

    /** A tile that repeats. {@code gains} is red, green and blue by row, each with a mean of 1. */
    record Tile(int width, int height, float[] gains, float peak) {}

    static int pitchPixels(int screenWidth, int triads) {
        return Math.max(MIN_PITCH_PIXELS, Math.round((float) screenWidth / triads));
    }

    /** Fades from 1 to 0 as a window gets too small to show a mask. */
    static double strength(int screenWidth) {
        return Math.max(
                0, Math.min(1, ((double) screenWidth / MIN_PITCH_PIXELS - MIN_TRIADS) / (FULL_TRIADS - MIN_TRIADS)));
    }

    Tile tile(int pitch) {
        int width = 2 * pitch;
        int height = 2 * Math.max(this == SHADOW ? 1 : 2, (int) Math.round(pitch * (this == SHADOW ? 0.33 : 0.55)));
        float[] gains = new float[3 * width * height];
        float peak = 1;
        for (int y = 0; y < height; y++) {
            for (int gun = 0; gun < 3; gun++) {
                double[] row = new double[width];
                for (int x = 0; x < width; x++) {
                    for (int sub = 0; sub < SUBSAMPLES; sub++) {
                        row[x] += light((x + (sub + 0.5) / SUBSAMPLES) / pitch, (double) y / height, gun);
                    }
                }
                double mean = Arrays.stream(row).average().orElseThrow();
                for (int x = 0; x < width; x++) {
                    gains[3 * (y * width + x) + gun] = (float) (row[x] / mean);
                    peak = Math.max(peak, (float) (row[x] / mean));
                }
            }
        }
        return new Tile(width, height, gains, peak);
    }

    /** {@code x} is in triads and {@code y} in tiles. */
    private double light(double x, double y, int gun) {
        double wave = Math.cos(2 * Math.PI * y);
        return switch (this) {
            case GRILLE -> stripe(x, gun);
            case SLOT -> stripe(x, gun) * (1 + 0.36 * ((int) x % 2 == 0 ? wave : -wave));
            case SHADOW -> stripe(y < 0.5 ? x : x + 0.5, gun);
            case NONE -> 1;
        };
    }

    private static double stripe(double x, int gun) {
        return Math.pow(0.5 + 0.5 * Math.cos(2 * Math.PI * (x - (gun + 0.5) / 3)), 1.5);
    }
}

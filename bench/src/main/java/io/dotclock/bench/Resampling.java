package io.dotclock.bench;

import java.nio.ShortBuffer;

/** Brings pictures of another width onto the decoder's own pixels, so that all are compared on one grid. */
final class Resampling {
    private static final int REACH = 8;

    private final int[] first;
    private final float[][] weights;

    /** Pixel x of the result lies at {@code start + x × step} of the source. */
    Resampling(int width, double start, double step) {
        first = new int[width];
        weights = new float[width][2 * REACH];
        for (int x = 0; x < width; x++) {
            double place = start + x * step;
            first[x] = (int) Math.floor(place) - REACH + 1;
            double sum = 0;
            for (int tap = 0; tap < 2 * REACH; tap++) {
                double distance = first[x] + tap - place;
                weights[x][tap] = (float) (sinc(distance) * sinc(distance / REACH));
                sum += weights[x][tap];
            }
            for (int tap = 0; tap < 2 * REACH; tap++) {
                weights[x][tap] /= (float) sum;
            }
        }
    }

    /** One pixel as 0xRRGGBB, from a row of 16-bit red, green and blue that starts at that element. */
    int rgb(ShortBuffer source, int rowStart, int x) {
        int rgb = 0;
        for (int colour = 0; colour < 3; colour++) {
            float sum = 0;
            for (int tap = 0; tap < 2 * REACH; tap++) {
                sum += weights[x][tap] * (source.get(rowStart + 3 * (first[x] + tap) + colour) & 0xFFFF);
            }
            rgb = rgb << 8 | Math.max(0, Math.min(255, Math.round(sum / 257)));
        }
        return rgb;
    }

    private static double sinc(double x) {
        return x == 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
    }
}

package io.dotclock.receiver.internal.separate;

/**
 * The Fourier transform along one axis of many tiles at once: an array for each place on the axis, with an element for
 * each tile. Given the imaginary parts first, it is the inverse transform, times the size.
 */
final class TileFourier {
    private final int size;
    private final float[] cos;
    private final float[] sin;

    /** The size is a power of two. */
    TileFourier(int size) {
        this.size = size;
        cos = new float[size / 2];
        sin = new float[size / 2];
        for (int i = 0; i < size / 2; i++) {
            cos[i] = (float) StrictMath.cos(2 * Math.PI * i / size);
            sin[i] = (float) -StrictMath.sin(2 * Math.PI * i / size);
        }
    }

    /** The sine window, from 0 to size − 1. Used before and after a transform, tiles that overlap by half add up to 1. */
    static float window(double place, int size) {
        return (float) StrictMath.sin(Math.PI * (place + 0.5) / size);
    }

    /** In place, but the arrays change places. */
    void transform(float[][] re, float[][] im) {
        for (int i = 0; i < size; i++) {
            int reversed = Integer.reverse(i) >>> (Integer.numberOfLeadingZeros(size) + 1);
            if (reversed > i) {
                swap(re, i, reversed);
                swap(im, i, reversed);
            }
        }
        for (int half = 1; half < size; half *= 2) {
            for (int low = 0; low < size; low++) {
                if ((low & half) == 0) {
                    butterfly(re, im, low, low + half, low % half * size / (2 * half));
                }
            }
        }
    }

    private void butterfly(float[][] re, float[][] im, int low, int high, int turn) {
        if (4 * turn == size) {
            // A quarter of a turn only exchanges the parts.
            Vectors.sumAndDifference(re[low], im[high]);
            Vectors.sumAndDifference(im[low], re[high]);
            float[] highRe = im[high];
            im[high] = im[low];
            im[low] = re[high];
            re[high] = highRe;
            return;
        }
        if (turn > 0) {
            Vectors.rotate(re[high], im[high], cos[turn], sin[turn]);
        }
        Vectors.sumAndDifference(re[low], re[high]);
        Vectors.sumAndDifference(im[low], im[high]);
    }

    private static void swap(float[][] arrays, int i, int j) {
        float[] kept = arrays[i];
        arrays[i] = arrays[j];
        arrays[j] = kept;
    }
}

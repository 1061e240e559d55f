package io.dotclock.receiver.internal.separate;

import java.util.Arrays;

/** Arithmetic on whole arrays of one length. Each loop is small and has one index, since Java 17 vectorises no others. */
final class Vectors {
    private Vectors() {}

    static void scale(float[] from, float gain, float[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = gain * from[i];
        }
    }

    static void add(float[] from, float gain, float[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] += gain * from[i];
        }
    }

    static void add(float[] a, float aGain, float[] b, float bGain, float[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] += aGain * a[i] + bGain * b[i];
        }
    }

    static void addSquaredDifference(float[] a, float[] b, float gain, float[] into) {
        for (int i = 0; i < into.length; i++) {
            float difference = a[i] - b[i];
            into[i] += gain * difference * difference;
        }
    }

    /** Replaces them by a + b and a − b. */
    static void sumAndDifference(float[] a, float[] b) {
        for (int i = 0; i < a.length; i++) {
            float first = a[i];
            float second = b[i];
            a[i] = first + second;
            b[i] = first - second;
        }
    }

    /** Multiplies complex numbers by one. */
    static void rotate(float[] re, float[] im, float cos, float sin) {
        for (int i = 0; i < re.length; i++) {
            float x = re[i];
            float y = im[i];
            re[i] = x * cos - y * sin;
            im[i] = x * sin + y * cos;
        }
    }

    /** Multiplies complex numbers each by its own. */
    static void rotate(float[] re, float[] im, float[] cos, float[] sin) {
        for (int i = 0; i < re.length; i++) {
            float x = re[i];
            float y = im[i];
            re[i] = x * cos[i] - y * sin[i];
            im[i] = x * sin[i] + y * cos[i];
        }
    }

    /** Makes {@code into[i]} equal to {@code from[i + distance]}, or 0 where there is none. */
    static void shift(float[] from, int distance, float[] into) {
        int kept = into.length - Math.abs(distance);
        System.arraycopy(from, Math.max(0, distance), into, Math.max(0, -distance), kept);
        Arrays.fill(into, distance > 0 ? kept : 0, distance > 0 ? into.length : -distance, 0);
    }

    /** Adds a row to itself at each distance in turn. Distances that sum to 0 leave it in its place. Returns the gain. */
    static float smooth(float[] row, int[] distances, float[] spare) {
        for (int distance : distances) {
            shift(row, distance, spare);
            add(spare, 1, row);
        }
        return 1 << distances.length;
    }
}

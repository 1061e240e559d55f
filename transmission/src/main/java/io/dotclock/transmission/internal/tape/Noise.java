package io.dotclock.transmission.internal.tape;

import io.dotclock.dsp.internal.kernel.FloatFir;
import java.util.Random;

/** Filtered Gaussian noise. Each line takes a stretch of one long table from a random place, which is far quicker than making it. */
final class Noise {
    private static final int PLACES = 1 << 16;

    private final float[] table;

    /** As if white noise of a deviation had passed the taps. */
    Noise(float[] taps, double deviation, int maxLength) {
        Random random = new Random(taps.length);
        table = new float[PLACES + maxLength];
        for (int i = 1; i < table.length - 1; i++) {
            table[i] = (float) (deviation * random.nextGaussian());
        }
        new FloatFir(table.length, taps.length).filter(table, taps, table, table.length);
    }

    void take(Random random, float[] into, int length) {
        System.arraycopy(table, random.nextInt(PLACES), into, 0, length);
    }
}

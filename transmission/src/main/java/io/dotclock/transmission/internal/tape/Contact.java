package io.dotclock.transmission.internal.tape;

import io.dotclock.dsp.internal.Response;
import io.dotclock.signal.Tape.Part;
import java.util.Arrays;
import java.util.Random;

/** How much of the carrier a head reads along one line. Sync and burst are spared, so that a television stays locked. */
final class Contact {
    private static final double MEDIAN_DROPOUT_US = 7;
    private static final double MAX_DROPOUT_US = 400;
    private static final float DROPOUT_GAIN = 0.01f;

    /** From 0 to 1, for each sample of a row. */
    final float[] gains;

    private final Random random;
    private final double samplesPerUs;
    private final double lineSeconds;
    /** Outside these, the gain is 1. */
    private int from;

    private int to;
    private int dropoutFrom;
    private int dropoutTo;
    /** Of a dropout that goes on into the next line. */
    private int remainingSamples;

    private boolean compensated;

    Contact(Random random, double samplesPerUs, double lineUs, int maxLength) {
        this.random = random;
        this.samplesPerUs = samplesPerUs;
        lineSeconds = lineUs / 1e6;
        gains = new float[maxLength];
        Arrays.fill(gains, 1);
    }

    /** Moves on to a line whose picture lies between two samples, and on which the head is off its track by a loss. */
    void advance(TapeDesign design, int pictureFrom, int pictureTo, double lossDb) {
        Arrays.fill(gains, from, to, 1);
        dropoutFrom = pictureFrom;
        if (remainingSamples <= 0 && random.nextDouble() < design.amount(Part.DROPOUTS) * lineSeconds) {
            dropoutFrom += (int) (random.nextDouble() * (pictureTo - pictureFrom));
            remainingSamples = (int) (samplesPerUs
                    * Math.min(MAX_DROPOUT_US, MEDIAN_DROPOUT_US * StrictMath.exp(1.1 * random.nextGaussian())));
            compensated = 100 * random.nextDouble() < design.amount(Part.COMPENSATION);
        }
        dropoutTo = Math.min(pictureTo, dropoutFrom + remainingSamples);
        remainingSamples = pictureTo > pictureFrom ? remainingSamples - (dropoutTo - dropoutFrom) : 0;
        from = lossDb > 0 ? pictureFrom : dropoutFrom;
        to = lossDb > 0 ? pictureTo : dropoutTo;
        // The edge of a track is ragged, so the loss comes in streaks.
        for (int at = from; lossDb > 0 && at < to; ) {
            int end = Math.min(to, at + 1 + (int) (samplesPerUs * 12 * random.nextDouble()));
            Arrays.fill(gains, at, end, (float) Response.gain(-lossDb * (0.8 + 0.4 * random.nextDouble())));
            at = end;
        }
        Arrays.fill(gains, dropoutFrom, dropoutTo, DROPOUT_GAIN);
    }

    /** The heads change over: for a moment neither has the carrier. */
    void switchHeads(int at, int pictureTo) {
        int end = Math.min(pictureTo, at + (int) (0.8 * samplesPerUs));
        if (at < end) {
            Arrays.fill(gains, at, end, 0);
            from = from < to ? Math.min(from, at) : at;
            to = Math.max(to, end);
        }
    }

    /** Fills a dropout from the line above, if the compensator has caught it. */
    void compensate(float[] row, float[] above) {
        if (compensated && dropoutTo > dropoutFrom) {
            System.arraycopy(above, dropoutFrom, row, dropoutFrom, dropoutTo - dropoutFrom + 1);
        }
    }

    int from() {
        return from;
    }

    int to() {
        return to;
    }
}

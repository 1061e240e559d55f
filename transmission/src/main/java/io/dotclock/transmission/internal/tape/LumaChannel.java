package io.dotclock.transmission.internal.tape;

import io.dotclock.dsp.internal.kernel.FloatFir;
import io.dotclock.dsp.internal.kernel.FloatRows;
import io.dotclock.signal.Tape.Part;
import java.util.Random;

/**
 * One generation of a line's luma: filter, pre-emphasis, clipping, frequency modulation, the heads' band and noise, the limiter and
 * demodulator, and de-emphasis. The carrier is a complex number that turns at its distance from {@link TapeDesign#CENTRE}, which
 * is also the zero of the levels here.
 */
final class LumaChannel {
    private static final int SINE_BITS = 12;
    private static final int QUARTER_TURN = 1 << (SINE_BITS - 2);
    private static final float[] SINE = new float[5 * QUARTER_TURN];
    /** Where the carrier is lost, the picture is kept clear of the sync separator's level, and within reach of white. */
    private static final float FLOOR = 0.25f - TapeDesign.CENTRE;

    private static final float CEILING = 1.15f - TapeDesign.CENTRE;

    static {
        for (int i = 0; i < SINE.length; i++) {
            SINE[i] = (float) StrictMath.sin(Math.PI / 2 * i / QUARTER_TURN);
        }
    }

    private final FloatFir fir;
    private final Random random;
    private final float[] real;
    private final float[] imaginary;
    private final float[] one;
    private final float[] other;
    /** The line above, as it left the demodulator. */
    private final float[] above;

    LumaChannel(FloatFir fir, Random random, int maxLength) {
        this.fir = fir;
        this.random = random;
        real = new float[maxLength];
        imaginary = new float[maxLength];
        one = new float[maxLength];
        other = new float[maxLength];
        above = new float[maxLength];
    }

    void pass(TapeDesign design, Contact contact, float[] row, int length, double delaySamples) {
        fir.filter(row, design.recordTaps, row, length);
        design.preemphasis.filter(row, length);
        float first = row[0];
        modulate(design, row, length);
        readBack(design, contact, length);
        demodulate((float) (1 / (2 * Math.PI * design.turnsPerSample())), row, length);
        row[0] = first;
        contact.compensate(row, above);
        System.arraycopy(row, 0, above, 0, length);
        design.deemphasis.filter(row, length);
        for (int i = contact.from(); i < contact.to(); i++) {
            row[i] = row[i] < FLOOR ? FLOOR : Math.min(row[i], CEILING);
        }
        fir.filter(row, design.playbackTaps(delaySamples), row, length);
    }

    private void modulate(TapeDesign design, float[] row, int length) {
        float phasePerLevel = (float) (design.turnsPerSample() * 0x1p32);
        int whiteClip = (int) (phasePerLevel * (design.amount(Part.WHITE_CLIP) / 100 - TapeDesign.CENTRE));
        int darkClip = (int) (phasePerLevel * (-design.amount(Part.DARK_CLIP) / 100 - TapeDesign.CENTRE));
        int phase = 0;
        for (int i = 0; i < length; i++) {
            phase += Math.max(darkClip, Math.min(whiteClip, (int) (row[i] * phasePerLevel)));
            int at = phase >>> (Integer.SIZE - SINE_BITS);
            real[i] = SINE[at + QUARTER_TURN];
            imaginary[i] = SINE[at];
        }
    }

    private void readBack(TapeDesign design, Contact contact, int length) {
        fir.filter(imaginary, design.channelImaginaryTaps, one, length);
        fir.filter(real, design.channelImaginaryTaps, other, length);
        fir.filter(real, design.channelRealTaps, real, length);
        fir.filter(imaginary, design.channelRealTaps, imaginary, length);
        FloatRows.add(real, one, -1, length);
        FloatRows.add(imaginary, other, 1, length);
        design.rfNoise.take(random, one, length);
        FloatRows.multiplyAndAdd(real, contact.gains, one, length);
        design.rfNoise.take(random, one, length);
        FloatRows.multiplyAndAdd(imaginary, contact.gains, one, length);
    }

    /** Finds the angle from each sample to the next. Halving it twice brings it within reach of a short series, with no branch. */
    private void demodulate(float levelPerRadian, float[] into, int length) {
        System.arraycopy(real, 0, one, 1, length - 1);
        System.arraycopy(imaginary, 0, other, 1, length - 1);
        FloatRows.products(into, imaginary, one, real, other, -1, length);
        FloatRows.products(real, real, one, imaginary, other, 1, length);
        halveAngles(real, into, length);
        halveAngles(real, into, length);
        divide(into, real, length);
        arcTangents(into, 4 * levelPerRadian, length);
    }

    private static void halveAngles(float[] x, float[] y, int length) {
        for (int i = 0; i < length; i++) {
            x[i] += (float) Math.sqrt(x[i] * x[i] + y[i] * y[i]);
        }
    }

    private static void divide(float[] row, float[] by, int length) {
        for (int i = 0; i < length; i++) {
            row[i] /= by[i] + 1e-15f;
        }
    }

    /** From −1 to 1. The series' own first terms keep small angles exact, and the last is fitted to reach 45°. */
    private static void arcTangents(float[] row, float gain, int length) {
        for (int i = 0; i < length; i++) {
            float square = row[i] * row[i];
            row[i] *= gain * (1 + square * (-1f / 3 + square * (0.19f - 0.0713f * square)));
        }
    }
}

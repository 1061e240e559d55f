package io.dotclock.transmission.internal.tape;

import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.Phasor;
import io.dotclock.dsp.internal.kernel.FloatFir;
import io.dotclock.dsp.internal.kernel.FloatRows;
import io.dotclock.signal.Standard;
import io.dotclock.signal.Tape.Part;
import io.dotclock.signal.internal.SecamLine;
import io.dotclock.signal.internal.StandardParameters;
import java.util.Arrays;
import java.util.Random;

/**
 * A line's chroma on its way through the tape. A recorder mixes it down to below 1 MHz and up again, and in doing so puts it back on a
 * steady subcarrier however the lines waver. Here it is mixed down to zero, which does the same.
 */
final class ColourUnder {
    /** Chroma as two rows, against a subcarrier that has run since the signal's first sample. */
    private static final class Baseband {
        final float[] real;
        final float[] imaginary;
        boolean picture;

        Baseband(int length) {
            real = new float[length];
            imaginary = new float[length];
        }
    }

    private final StandardParameters spec;
    private final FloatFir fir;
    private final Random random;
    private final double turnsPerSample;
    private final float[] cosine;
    private final float[] sine;
    /** The phase is set right at each burst, and strays from there on. The root mean square over the picture is 1. */
    private final float[] straying;

    private final Baseband chroma;
    /** For each generation, the lines that its comb holds. */
    private final Baseband[][] combs;

    private final float[] one;
    private final float[] other;

    /** {@code zeroH} is about where that is in a row. */
    ColourUnder(StandardParameters spec, double samplesPerUs, FloatFir fir, Random random, int maxLength, int zeroH) {
        this.spec = spec;
        this.fir = fir;
        this.random = random;
        turnsPerSample = (spec.standard() == Standard.SECAM
                        ? SecamLine.BELL_HZ
                        : spec.subcarrierHz().toDouble())
                / 1e6
                / samplesPerUs;
        cosine = new float[maxLength];
        sine = new float[maxLength];
        straying = new float[maxLength];
        for (int i = 0; i < maxLength; i++) {
            Phasor wave = Phasor.ofTurns(i * turnsPerSample);
            cosine[i] = (float) wave.u();
            sine[i] = (float) wave.v();
            double sinceBurstUs = (i - zeroH) / samplesPerUs - spec.burstEndUs();
            straying[i] = (float) Math.sqrt(2 * Math.max(0, sinceBurstUs) / (spec.pictureEndUs() - spec.burstEndUs()));
        }
        chroma = new Baseband(maxLength);
        combs = new Baseband[(int) Part.GENERATIONS.max()][spec.colourSystem().sequenceLines()];
        for (Baseband[] comb : combs) {
            Arrays.setAll(comb, line -> new Baseband(maxLength));
        }
        one = new float[maxLength];
        other = new float[maxLength];
    }

    /** Takes the chroma from a row, and leaves the rest there. */
    void record(TapeDesign design, float[] row, int length, long firstSample) {
        FloatRows.multiply(chroma.real, row, cosine, length);
        FloatRows.multiply(chroma.imaginary, row, sine, length);
        filter(design, length);
        FloatRows.products(one, chroma.real, cosine, chroma.imaginary, sine, 1, length);
        FloatRows.add(row, one, -2, length);
        turn(firstSample, 2, length);
    }

    /** One generation, from 0. */
    void pass(TapeDesign design, int generation, Contact contact, boolean picture, int length) {
        if (generation > 0) {
            filter(design, length);
        }
        float strayRadians = (float) (Math.toRadians(design.amount(Part.PHASE_NOISE)) * random.nextGaussian());
        FloatRows.multiply(one, chroma.imaginary, straying, length);
        FloatRows.multiply(other, chroma.real, straying, length);
        FloatRows.add(chroma.real, one, -strayRadians, length);
        FloatRows.add(chroma.imaginary, other, strayRadians, length);

        float above = spec.standard() == Standard.SECAM ? 0 : (float) (design.amount(Part.LINE_AVERAGING) / 100);
        // The figure is for the noise that is left after the comb.
        float noiseGain = (float) (1 / Math.sqrt(above * above + (1 - above) * (1 - above)));
        addNoise(design, contact, chroma.real, noiseGain, length);
        addNoise(design, contact, chroma.imaginary, noiseGain, length);

        Baseband[] comb = combs[generation];
        Baseband held = comb[0];
        System.arraycopy(comb, 1, comb, 0, comb.length - 1);
        comb[comb.length - 1] = held;
        average(chroma.real, held.real, picture && held.picture ? above : 0, length);
        average(chroma.imaginary, held.imaginary, picture && held.picture ? above : 0, length);
        held.picture = picture;
    }

    /** Fills a row with the chroma on its subcarrier. */
    void play(float[] into, int length, long firstSample, double delaySamples) {
        delay(chroma.real, delaySamples, length);
        delay(chroma.imaginary, delaySamples, length);
        turn(-firstSample, 1, length);
        FloatRows.products(into, chroma.real, cosine, chroma.imaginary, sine, 1, length);
    }

    private void filter(TapeDesign design, int length) {
        fir.filter(chroma.real, design.chromaTaps, chroma.real, length);
        fir.filter(chroma.imaginary, design.chromaTaps, chroma.imaginary, length);
    }

    /** The long waves of the chroma outlast the luma's carrier. As they fade, the gain control brings the noise up. */
    private void addNoise(TapeDesign design, Contact contact, float[] row, float gain, int length) {
        design.chromaNoise.take(random, one, length);
        for (int i = contact.from(); i < contact.to(); i++) {
            float kept = 1.04f * contact.gains[i] / (contact.gains[i] + 0.04f);
            row[i] *= kept;
            one[i] *= 7 - 6 * kept;
        }
        FloatRows.add(row, one, gain, length);
    }

    private void average(float[] row, float[] held, float share, int length) {
        System.arraycopy(row, 0, one, 0, length);
        FloatRows.mix(row, row, 1 - share, held, share, length);
        System.arraycopy(one, 0, held, 0, length);
    }

    /** The ends of a row lie outside its line, so they are left as they come. */
    private void delay(float[] row, double samples, int length) {
        int whole = (int) Math.floor(samples);
        shift(row, one, whole, length);
        shift(row, other, whole + 1, length);
        FloatRows.mix(row, one, (float) (whole + 1 - samples), other, (float) (samples - whole), length);
    }

    private static void shift(float[] row, float[] into, int by, int length) {
        Arrays.fill(into, 0, length, 0);
        System.arraycopy(row, Math.max(0, -by), into, Math.max(0, by), Math.max(0, length - Math.abs(by)));
    }

    /** By the subcarrier's phase after so many samples. Both turns of a line have the same error, so that does not build up. */
    private void turn(long samples, float gain, int length) {
        double radians = 2 * Math.PI * Fixed.wrapped(samples * turnsPerSample);
        float cos = gain * (float) StrictMath.cos(radians);
        float sin = gain * (float) StrictMath.sin(radians);
        System.arraycopy(chroma.real, 0, one, 0, length);
        FloatRows.mix(chroma.real, one, cos, chroma.imaginary, -sin, length);
        FloatRows.mix(chroma.imaginary, one, sin, chroma.imaginary, cos, length);
    }
}

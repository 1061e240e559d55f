package io.dotclock.transmission.internal.tuner;

import io.dotclock.dsp.internal.Fixed;
import java.util.Arrays;

/** Turns samples so that the vision carrier stands still along I. It steers by the mean of each half line, where both sidebands are whole. */
final class CarrierLock {
    private static final double STEP_SECONDS = 32e-6;

    /** The share of a phase error that one step takes out. The loop is critically damped, and about 1.5 kHz wide. */
    private static final double GAIN = 0.25;

    private static final int STEPS_PER_TABLE = 256;

    private final double rateHz;

    /** The carrier's turn back through one step, as it last was. */
    private final float[] table;

    private final int stepSamples;
    private double turns = Double.NaN;
    private double turnsPerSample;
    private double meanAmplitude;
    private int done;
    private double sumI;
    private double sumQ;
    private long steps;
    private double turnsInAll;

    CarrierLock(double carrierHz, double rateHz) {
        this.rateHz = rateHz;
        turnsPerSample = carrierHz / rateHz;
        stepSamples = (int) Math.ceil(STEP_SECONDS * rateHz);
        table = new float[2 * stepSamples];
        fillTable(turnsPerSample);
    }

    /** The mean so far. */
    double carrierHz() {
        return rateHz * (steps == 0 ? turnsPerSample : turnsInAll / (double) steps / stepSamples);
    }

    /** In place, for the pairs between two indices. */
    void turn(float[] iq, int from, int to) {
        if (Double.isNaN(turns) && to > from) {
            turns = 0;
            turnPart(Arrays.copyOfRange(iq, 2 * from, 2 * (from + stepSamples)), 0, stepSamples);
            turns = Math.atan2(sumQ, sumI) / (2 * Math.PI);
            meanAmplitude = Math.hypot(sumI, sumQ);
            startStep();
        }
        for (int at = from; at < to; ) {
            int count = Math.min(to - at, stepSamples - done);
            turnPart(iq, at, count);
            at += count;
            if (done == stepSamples) {
                steer();
            }
        }
    }

    private void turnPart(float[] iq, int from, int count) {
        float cos = (float) Math.cos(2 * Math.PI * turns);
        float sin = (float) -Math.sin(2 * Math.PI * turns);
        float partI = 0;
        float partQ = 0;
        for (int n = 0, at = 2 * from, entry = 2 * done; n < count; n++, at += 2, entry += 2) {
            float byI = cos * table[entry] - sin * table[entry + 1];
            float byQ = cos * table[entry + 1] + sin * table[entry];
            float i = iq[at] * byI - iq[at + 1] * byQ;
            float q = iq[at] * byQ + iq[at + 1] * byI;
            iq[at] = i;
            iq[at + 1] = q;
            partI += i;
            partQ += q;
        }
        sumI += partI;
        sumQ += partQ;
        done += count;
    }

    private void steer() {
        double amplitude = Math.hypot(sumI, sumQ);
        meanAmplitude += (amplitude - meanAmplitude) / 64;
        // A step with little carrier, as in system L's field sync, has little say.
        double error =
                amplitude > 0 ? Math.atan2(sumQ, sumI) / (2 * Math.PI) * Math.min(1, amplitude / meanAmplitude) : 0;
        double advance = turnsPerSample * stepSamples + GAIN * error;
        turnsPerSample += GAIN * GAIN / 4 * error / stepSamples;
        turns = Fixed.wrapped(turns + advance);
        turnsInAll += advance;
        if (++steps % STEPS_PER_TABLE == 0) {
            fillTable(turnsPerSample);
        }
        startStep();
    }

    private void startStep() {
        done = 0;
        sumI = 0;
        sumQ = 0;
    }

    private void fillTable(double perSample) {
        for (int n = 0; n < stepSamples; n++) {
            table[2 * n] = (float) Math.cos(2 * Math.PI * perSample * n);
            table[2 * n + 1] = (float) -Math.sin(2 * Math.PI * perSample * n);
        }
    }
}

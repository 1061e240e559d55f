package io.dotclock.signal.internal.sound;

import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.Response;

/** A gain that changes without a click, and a limiter that gives way where a peak would clip. At 0 dB it changes no sample. */
public final class Amplifier {
    /** The share of the way to the gain wanted that each frame goes: a time constant of 50 ms. */
    private static final double GLIDE = 1 / (0.05 * SoundSource.RATE_HZ);

    private volatile double wanted;
    private double gain;

    public Amplifier(double decibels) {
        wanted = Response.gain(decibels);
        gain = wanted;
    }

    /** Any thread may call it. */
    public void setDecibels(double decibels) {
        wanted = Response.gain(decibels);
    }

    public void amplify(short[] samples, int frames) {
        double target = wanted;
        for (int i = 0; i < SoundSource.CHANNELS * frames; i += SoundSource.CHANNELS) {
            gain = Math.abs(target - gain) < 1e-6 ? target : gain + GLIDE * (target - gain);
            int peak = Math.max(Math.abs(samples[i]), Math.abs(samples[i + 1]));
            gain = gain * peak > 0x1p15 ? 0x1p15 / peak : gain;
            samples[i] = Fixed.saturate((int) Math.round(gain * samples[i]));
            samples[i + 1] = Fixed.saturate((int) Math.round(gain * samples[i + 1]));
        }
    }
}

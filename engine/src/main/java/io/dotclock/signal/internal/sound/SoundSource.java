package io.dotclock.signal.internal.sound;

import io.dotclock.dsp.internal.Response;
import java.util.Arrays;

/** Sound that moves only when read. A frame is a sample for the left and then one for the right. */
@FunctionalInterface
public interface SoundSource {
    int RATE_HZ = 48_000;
    int CHANNELS = 2;

    /** Fills the start of an array with the next frames, and with silence for any that it lacks. */
    void read(short[] into, int frames);

    /** EBU R 68's alignment tone: 1 kHz at −18 dBFS. */
    static SoundSource tone() {
        short[] cycle = new short[RATE_HZ / 1000];
        for (int i = 0; i < cycle.length; i++) {
            cycle[i] = (short) Math.round(0x1p15 * Response.gain(-18) * StrictMath.sin(2 * Math.PI * i / cycle.length));
        }
        return new SoundSource() {
            private int phase;

            @Override
            public void read(short[] into, int frames) {
                for (int i = 0; i < frames; i++, phase = (phase + 1) % cycle.length) {
                    Arrays.fill(into, CHANNELS * i, CHANNELS * (i + 1), cycle[phase]);
                }
            }
        };
    }
}

package io.dotclock.transmission.internal.rf;

import io.dotclock.dsp.Ratio;
import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.Impulse;
import io.dotclock.dsp.internal.Phasor;
import io.dotclock.dsp.internal.Response;
import io.dotclock.signal.internal.sound.SoundSource;
import io.dotclock.signal.internal.sound.SoundTrack;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Filters a sound track, a millisecond at a time and without delay, and gives the result at any whole number of kilohertz. */
public final class Emphasis {
    public static final int FRAMES_PER_MS = SoundSource.RATE_HZ / 1000;

    /** Television sound ends at 15 kHz, and at NICAM's 32 kHz nothing above 17 kHz may be left to fold back. */
    private static final double PASS_HZ = 14_800;

    private static final double STOP_HZ = 17_200;
    private static final int BITS = 16;
    private static final double J17_ZERO_HZ = 3000 / (2 * Math.PI);

    private final SoundTrack track;
    private final int reach;
    private final int pointsPerMs;

    /** For each place that a point can have between two frames. */
    private final int[][] tapsQ16;

    private final short[] frames;
    private final int[] mixed;

    /** It reads {@code reach} frames to either side. */
    public Emphasis(SoundTrack track, Response response, int reach, int pointsPerMs) {
        this.track = track;
        this.reach = reach;
        this.pointsPerMs = pointsPerMs;
        Impulse impulse = new Impulse(
                hz -> response.at(hz).times(Response.edge(Math.abs(hz), PASS_HZ, STOP_HZ)),
                -STOP_HZ,
                STOP_HZ,
                (double) reach / SoundSource.RATE_HZ);
        tapsQ16 = new int[(int) new Ratio(FRAMES_PER_MS, pointsPerMs).denominator()][];
        Arrays.setAll(
                tapsQ16,
                phase -> Fixed.weights(
                        IntStream.range(0, 2 * reach)
                                .mapToDouble(tap -> impulse.at((reach
                                                        - 1
                                                        - tap
                                                        + (double) (phase * FRAMES_PER_MS % pointsPerMs) / pointsPerMs)
                                                / SoundSource.RATE_HZ)
                                        .u())
                                .toArray(),
                        (double) (1 << BITS) / SoundSource.RATE_HZ));
        mixed = new int[FRAMES_PER_MS + 2 * reach];
        frames = new short[SoundSource.CHANNELS * mixed.length];
    }

    /** FM's pre-emphasis. */
    public static Phasor firstOrder(double hz, double seconds) {
        return new Phasor(1, 2 * Math.PI * hz * seconds);
    }

    /** NICAM's pre-emphasis, ITU-T J.17, with a gain. */
    public static Phasor j17(double hz, double gainDb) {
        return new Phasor(1, hz / J17_ZERO_HZ)
                .times(inverse(new Phasor(Math.sqrt(75), hz / J17_ZERO_HZ)))
                .times(Response.gain(gainDb));
    }

    public static Phasor inverse(Phasor gain) {
        return new Phasor(gain.u(), -gain.v()).times(1 / (gain.u() * gain.u() + gain.v() * gain.v()));
    }

    /** The points of one millisecond, for so many halves of the left and the rest of the right. They may be beyond full scale. */
    public void filter(long ms, int leftHalves, int[] into) {
        track.read(ms * FRAMES_PER_MS - reach + 1, frames, mixed.length);
        for (int i = 0; i < mixed.length; i++) {
            mixed[i] = leftHalves * frames[2 * i] + (2 - leftHalves) * frames[2 * i + 1];
        }
        for (int point = 0; point < pointsPerMs; point++) {
            into[point] = weigh(tapsQ16[point % tapsQ16.length], point * FRAMES_PER_MS / pointsPerMs);
        }
    }

    private int weigh(int[] taps, int first) {
        long sum = 1 << BITS;
        for (int tap = 0; tap < taps.length; tap++) {
            sum += (long) taps[tap] * mixed[first + tap];
        }
        return (int) (sum >> (BITS + 1));
    }
}

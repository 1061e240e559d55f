package io.dotclock.transmission.internal.rf;

import io.dotclock.dsp.internal.Response;
import io.dotclock.signal.internal.sound.SoundTrack;

/** Pre-emphasised sound for one or two carriers, through one limiter that looks a millisecond ahead and so never clips. */
final class SoundFeed {
    /** The halves of the left in a channel. */
    static final int LEFT = 2;

    static final int MIDDLE = 1;
    static final int RIGHT = 0;

    /** It reads the track less than this far beyond a point. */
    static final double LOOK_AHEAD_SECONDS = 0.003;

    private static final int REACH_FRAMES = 40;
    private static final int KEPT_MS = 16;
    private static final int UNITY_Q16 = 1 << 16;

    /** The gain comes back by a 256th in a millisecond, or 34 dB in a second. */
    private static final int RELEASE_BITS = 8;

    final int pointsPerMs;

    private final Emphasis emphasis;
    private final int[] mixes;
    private final int[][][] points;
    private long limitedMs;
    private int allowedQ16;
    private int gainQ16;

    SoundFeed(SoundTrack track, Response response, int pointsPerMs, int... mixes) {
        this.pointsPerMs = pointsPerMs;
        this.mixes = mixes;
        emphasis = new Emphasis(track, response, REACH_FRAMES, pointsPerMs);
        points = new int[KEPT_MS][mixes.length][pointsPerMs];
    }

    /** Within ±32,767. No point may be asked for that is many milliseconds before the latest. */
    int at(int channel, long point) {
        long ms = point / pointsPerMs;
        while (limitedMs <= ms) {
            limitNext();
        }
        return points[(int) (ms % KEPT_MS)][channel][(int) (point - ms * pointsPerMs)];
    }

    private void limitNext() {
        if (limitedMs == 0) {
            allowedQ16 = filter(0);
            gainQ16 = allowedQ16;
        }
        int nextAllowedQ16 = filter(limitedMs + 1);
        int endQ16 = Math.min(Math.min(allowedQ16, nextAllowedQ16), gainQ16 + (gainQ16 >> RELEASE_BITS));
        for (int[] channel : points[(int) (limitedMs % KEPT_MS)]) {
            for (int i = 0; i < pointsPerMs; i++) {
                channel[i] = (int) ((long) channel[i] * (gainQ16 + (endQ16 - gainQ16) * i / pointsPerMs) / UNITY_Q16);
            }
        }
        gainQ16 = endQ16;
        allowedQ16 = nextAllowedQ16;
        limitedMs++;
    }

    /** Returns the most gain that this millisecond can take. */
    private int filter(long ms) {
        int peak = Short.MAX_VALUE;
        for (int channel = 0; channel < mixes.length; channel++) {
            int[] into = points[(int) (ms % KEPT_MS)][channel];
            emphasis.filter(ms, mixes[channel], into);
            for (int value : into) {
                peak = Math.max(peak, Math.abs(value));
            }
        }
        return (int) ((long) Short.MAX_VALUE * UNITY_Q16 / peak);
    }
}

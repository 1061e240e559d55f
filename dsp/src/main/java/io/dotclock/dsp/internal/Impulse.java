package io.dotclock.dsp.internal;

import java.util.Arrays;

/** The impulse response that goes with a {@link Response}. Its edges must be smooth, since only the ends are tapered. */
public final class Impulse {
    private static final int POINTS = 512;
    private static final double UNTAPERED_SHARE = 0.7;

    private final Phasor[] gains = new Phasor[POINTS];
    private final double firstHz;
    private final double stepHz;
    private final double reachSeconds;

    /** The response is zero outside the two frequencies, and the result is cut to zero beyond the reach. */
    public Impulse(Response response, double fromHz, double toHz, double reachSeconds) {
        this.reachSeconds = reachSeconds;
        stepHz = (toHz - fromHz) / POINTS;
        firstHz = fromHz + stepHz / 2;
        Arrays.setAll(gains, point -> response.at(firstHz + point * stepHz));
    }

    /** In hertz: divided by a sample rate, it is the tap for a sample that came so long before. */
    public Phasor at(double seconds) {
        Phasor turn = Phasor.ofTurns(stepHz * seconds);
        Phasor sum = Phasor.ZERO;
        for (int point = POINTS - 1; point >= 0; point--) {
            sum = sum.times(turn).plus(gains[point]);
        }
        return sum.turned(firstHz * seconds)
                .times(stepHz * Response.edge(Math.abs(seconds), UNTAPERED_SHARE * reachSeconds, reachSeconds));
    }
}

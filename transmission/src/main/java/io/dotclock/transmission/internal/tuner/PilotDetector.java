package io.dotclock.transmission.internal.tuner;

import io.dotclock.dsp.internal.Phasor;
import io.dotclock.dsp.internal.Response;
import io.dotclock.signal.internal.rf.SystemParameters;

/** Tells what A2's second carrier holds, by the tone on its pilot. Until it has heard enough, that is taken to be stereo. */
final class PilotDetector {
    enum Mode {
        MONO,
        STEREO,
        TWO_LANGUAGES
    }

    private static final double DECISION_SECONDS = 0.128;
    private static final double BANDWIDTH_HZ = 600;
    private static final int THINNING = 64;

    /** It is sent at 50%. */
    private static final double MIN_DEPTH = 0.2;

    Mode mode = Mode.STEREO;

    private final double rateHz;
    private final double smoothing;
    private final Phasor step;
    private final double[] state = new double[4];
    private double cos = 1;
    private double sin;
    private long samples;
    private int readings;
    private double sum;
    private Phasor stereo = Phasor.ZERO;
    private Phasor dual = Phasor.ZERO;
    private double level = Double.NaN;

    PilotDetector(double rateHz) {
        this.rateHz = rateHz;
        smoothing = 2 * Math.PI * BANDWIDTH_HZ / rateHz;
        step = Phasor.ofTurns(SystemParameters.A2_PILOT_HZ / rateHz);
    }

    void add(float[] modulation, int count) {
        for (int n = 0; n < count; n++) {
            state[0] += smoothing * (modulation[n] * cos - state[0]);
            state[1] += smoothing * (modulation[n] * sin - state[1]);
            state[2] += smoothing * (state[0] - state[2]);
            state[3] += smoothing * (state[1] - state[3]);
            double nextCos = cos * step.u() - sin * step.v();
            sin = cos * step.v() + sin * step.u();
            cos = nextCos;
            if (++samples % THINNING == 0) {
                read(2 * Math.hypot(state[2], state[3]));
            }
        }
    }

    /** As a share of full modulation; NaN until it has heard enough. */
    double level() {
        return level / Response.held(SystemParameters.A2_PILOT_HZ / rateHz);
    }

    private void read(double amplitude) {
        double seconds = (double) samples / rateHz;
        sum += amplitude;
        stereo = stereo.plus(
                Phasor.ofTurns(SystemParameters.A2_STEREO_TONE_HZ * seconds).times(amplitude));
        dual = dual.plus(
                Phasor.ofTurns(SystemParameters.A2_DUAL_TONE_HZ * seconds).times(amplitude));
        if (++readings * THINNING >= DECISION_SECONDS * rateHz) {
            mode = 2 * Math.max(stereo.amplitude(), dual.amplitude()) < MIN_DEPTH * sum
                    ? Mode.MONO
                    : stereo.amplitude() > dual.amplitude() ? Mode.STEREO : Mode.TWO_LANGUAGES;
            level = sum / readings;
            readings = 0;
            sum = 0;
            stereo = Phasor.ZERO;
            dual = Phasor.ZERO;
        }
    }
}

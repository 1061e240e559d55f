package io.dotclock.transmission.internal.impair;

import io.dotclock.dsp.Ratio;
import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.Phasor;
import io.dotclock.signal.Fault;
import io.dotclock.signal.Sink;
import io.dotclock.signal.internal.Pump;
import java.io.IOException;
import java.util.Map;

/** Adds a ghost and mistuning to I/Q samples. With a ghost, all is made so much weaker that nothing overflows. */
public final class RfFaults implements Sink {
    private static final double USUAL_DELAY_NS = 1500;

    private final Sink sink;
    private final double direct;
    private final Phasor ghost;
    private final double turnsPerSample;

    /** The last samples, as far back as the ghost lies. Its delay is rounded to a whole one. */
    private final short[][] past;

    private final short[][] result = new short[2][Pump.MAX_BLOCK];
    private int oldest;
    private double turns;

    public RfFaults(Map<Fault, Double> faults, Ratio rateHz, Sink sink) {
        this.sink = sink;
        double share = faults.getOrDefault(Fault.GHOST, 0.0) / 100;
        direct = 1 / (1 + Math.abs(share));
        ghost = Phasor.ofTurns(faults.getOrDefault(Fault.GHOST_PHASE, 0.0) / 360)
                .times(share * direct);
        turnsPerSample = 1e3 * faults.getOrDefault(Fault.MISTUNE, 0.0) / rateHz.toDouble();
        past = new short[2]
                [1
                        + (int) Math.round(
                                faults.getOrDefault(Fault.GHOST_DELAY, USUAL_DELAY_NS) / 1e9 * rateHz.toDouble())];
    }

    @Override
    public void start() throws IOException {
        sink.start();
    }

    @Override
    public boolean write(short[][] iq, int count) throws IOException {
        Phasor step = Phasor.ofTurns(turnsPerSample);
        Phasor start = Phasor.ofTurns(turns);
        double cos = start.u();
        double sin = start.v();
        for (int n = 0; n < count; n++) {
            past[0][oldest] = iq[0][n];
            past[1][oldest] = iq[1][n];
            oldest = oldest + 1 == past[0].length ? 0 : oldest + 1;
            double i = direct * iq[0][n] + ghost.u() * past[0][oldest] - ghost.v() * past[1][oldest];
            double q = direct * iq[1][n] + ghost.u() * past[1][oldest] + ghost.v() * past[0][oldest];
            result[0][n] = (short) Math.rint(i * cos - q * sin);
            result[1][n] = (short) Math.rint(i * sin + q * cos);
            double nextCos = cos * step.u() - sin * step.v();
            sin = cos * step.v() + sin * step.u();
            cos = nextCos;
        }
        turns = Fixed.wrapped(turns + count * turnsPerSample);
        return sink.write(result, count);
    }

    @Override
    public void finish() throws IOException {
        sink.finish();
    }
}

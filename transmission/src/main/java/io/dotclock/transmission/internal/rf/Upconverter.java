package io.dotclock.transmission.internal.rf;

import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.Impulse;
import io.dotclock.dsp.internal.Phasor;
import io.dotclock.dsp.internal.Response;
import io.dotclock.dsp.internal.Rows;
import io.dotclock.signal.Sink;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Stream;

/** Takes I/Q samples, and gives a sink the real signal of a {@link DacPlan}, with the DAC's slope across the channel taken out. */
public final class Upconverter implements Sink {
    /** Those of the input that each output is made of. The output comes half as many late. */
    private static final int TAPS = 10;

    private static final int ROW = 512;
    private static final int BITS = 14;
    private static final int[] WAVE_Q15 = Carrier.wave(Short.MAX_VALUE);

    private final Sink sink;
    private final int factor;
    private final int phasePerSample;

    /** By the output's place between two inputs, and then for I and for Q of each tap in turn. */
    private final int[][] weightsQ14;

    /** I and Q, moved to the channel's frequency, after the last of the row before. */
    private final int[][] turned = new int[2][TAPS + ROW];

    private final int[][] shifted =
            Stream.generate(() -> Rows.allocate(ROW)).limit(2 * TAPS).toArray(int[][]::new);
    private final int[] sum = Rows.allocate(ROW);
    private final short[][] output;
    private int phase;
    private boolean wanted = true;

    public Upconverter(DacPlan plan, Sink sink) {
        this.sink = sink;
        factor = plan.factor();
        double rateHz = plan.rateHz() / factor;
        phasePerSample = Fixed.phase(plan.madeHz() / rateHz);
        output = new short[1][factor * ROW];
        double least = Math.min(plan.gain(-DacPlan.BELOW_HZ), plan.gain(DacPlan.ABOVE_HZ));
        // Each edge lies between the channel and its next repeat.
        double lowHz = DacPlan.ABOVE_HZ - rateHz;
        double highHz = rateHz - DacPlan.BELOW_HZ;
        Impulse impulse = new Impulse(
                hz -> new Phasor(
                        Response.edge(hz, -DacPlan.BELOW_HZ, lowHz)
                                * Response.edge(hz, DacPlan.ABOVE_HZ, highHz)
                                * least
                                / Math.max(least / 1.2, plan.gain(hz)),
                        0),
                lowHz,
                highHz,
                TAPS / 2.0 / rateHz);
        weightsQ14 = new int[factor][2 * TAPS];
        for (int place = 0; place < factor; place++) {
            for (int tap = 0; tap < TAPS; tap++) {
                double seconds = (TAPS / 2.0 - 1 - tap + (double) place / factor) / rateHz;
                Phasor weight =
                        impulse.at(seconds).turned(plan.madeHz() * seconds).times((1 << BITS) / rateHz);
                weightsQ14[place][2 * tap] = (int) Math.round(weight.u());
                weightsQ14[place][2 * tap + 1] = (int) Math.round(-weight.v());
            }
        }
    }

    @Override
    public void start() throws IOException {
        sink.start();
    }

    @Override
    public boolean write(short[][] iq, int count) throws IOException {
        for (int from = 0; from < count && wanted; from += ROW) {
            int length = Math.min(ROW, count - from);
            turn(iq[0], iq[1], from, length);
            for (int row = 0; row < shifted.length; row++) {
                System.arraycopy(turned[row % 2], 1 + row / 2, shifted[row], 0, length);
            }
            for (int place = 0; place < factor; place++) {
                interpolate(place, length);
            }
            for (int[] axis : turned) {
                System.arraycopy(axis, length, axis, 0, TAPS);
            }
            // A sink that has failed gets no more.
            wanted = false;
            wanted = sink.write(output, factor * length);
        }
        return wanted;
    }

    @Override
    public void finish() throws IOException {
        try {
            write(new short[2][TAPS], TAPS);
        } finally {
            sink.finish();
        }
    }

    private void turn(short[] i, short[] q, int from, int length) {
        for (int n = 0; n < length; n++, phase += phasePerSample) {
            int value = WAVE_Q15[phase >>> Carrier.PHASE_SHIFT];
            turned[0][TAPS + n] = (i[from + n] * (short) value - q[from + n] * (value >> 16)) >> 15;
            turned[1][TAPS + n] = (i[from + n] * (value >> 16) + q[from + n] * (short) value) >> 15;
        }
    }

    private void interpolate(int place, int length) {
        int[] weights = weightsQ14[place];
        Arrays.fill(sum, 1 << (BITS - 1));
        for (int row = 0; row < shifted.length; row += 2) {
            Rows.add(sum, shifted[row], weights[row], shifted[row + 1], weights[row + 1], length);
        }
        short[] into = output[0];
        for (int n = 0; n < length; n++) {
            into[factor * n + place] = Fixed.saturate(sum[n] >> BITS);
        }
    }
}

package io.dotclock.transmission.internal.tuner;

import io.dotclock.dsp.Ratio;
import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.Phasor;
import io.dotclock.dsp.internal.Response;
import io.dotclock.signal.internal.rf.SystemParameters;
import io.dotclock.transmission.internal.rf.Emphasis;
import io.dotclock.transmission.internal.rf.NicamFrame;

/** From NICAM's carrier to its sound. A frame comes out for every 364 symbols, in lock or not, so that the sound keeps its time. */
final class NicamDecoder {
    private static final int SYMBOL_RATE_HZ = SystemParameters.Nicam.SYMBOL_RATE_HZ;

    /** The symbols' clock is the ripple in the carrier's power, averaged over this time. */
    private static final double CLOCK_SECONDS = 0.002;

    /** A steady tone makes a false alignment word, after which a third of the parities are wrong. */
    private static final int MAX_ERRORS_TO_LOCK = 4;

    private static final int MAX_ERRORS_TO_PLAY = 12;
    private static final int BAD_FRAMES_TO_UNLOCK = 4;

    final Subchannel channel;
    final Deemphasis sound;

    /** Since it first locked, with those that were lost. */
    long frames;

    long parityErrors;
    long lostFrames;

    /** Whether what it now gives is stereo sound. */
    boolean playing;

    private final double symbolsPerSample;
    private final Phasor clockStep;

    /** Takes out what the carrier itself turns by in a symbol. */
    private final Phasor turnBack;

    private final byte[] received = new byte[2 * NicamFrame.BITS];
    private final NicamFrame frame = new NicamFrame();
    private final short[][] sides = new short[2][NicamFrame.SAMPLES];
    private final short[] silence = new short[NicamFrame.SAMPLES];
    private long samples;
    private double rippleCos;
    private double rippleSin;

    /** Where the next symbol lies, in samples from the start of the block. */
    private double next;

    private double lastI;
    private double lastQ;
    private int bitAt;
    private int symbolsInFrame;
    private long framesGiven;
    private int badFrames = BAD_FRAMES_TO_UNLOCK;

    NicamDecoder(SystemParameters.Nicam spec, Ratio wholeRateHz, int wholeBins) {
        channel = new Subchannel(
                spec.hz(),
                5.0 * SYMBOL_RATE_HZ,
                hz -> Response.rootRaisedCosine(hz, SYMBOL_RATE_HZ, spec.rollOff()),
                wholeRateHz,
                wholeBins);
        sound = new Deemphasis(Ratio.of(1000L * NicamFrame.SAMPLES), hz -> Emphasis.j17(hz, spec.lineUpDb()));
        symbolsPerSample = SYMBOL_RATE_HZ / channel.rateHz.toDouble();
        clockStep = Phasor.ofTurns(symbolsPerSample);
        turnBack = Phasor.ofTurns(-channel.restHz / SYMBOL_RATE_HZ);
    }

    void decode(float[] bins, double share) {
        int length = channel.cut(bins, share);
        double symbols = clockAt(length) + next * symbolsPerSample;
        next -= Fixed.wrapped(symbols) / symbolsPerSample;
        float[] z = channel.samples;
        for (; next < length; next += 1 / symbolsPerSample) {
            int at = 2 * (channel.first + (int) Math.floor(next));
            double part = next - Math.floor(next);
            take(z[at] + part * (z[at + 2] - z[at]), z[at + 1] + part * (z[at + 3] - z[at + 1]));
        }
        next -= length;
        samples += length;
    }

    /** How far the sound's own time is ahead of the recording's, since the two have different crystals. */
    double leadSeconds() {
        return ((double) framesGiven + (double) symbolsInFrame / NicamFrame.SYMBOLS) / 1000
                - (double) samples / channel.rateHz.toDouble();
    }

    /** The symbols' clock at the start of the block. It is whole in the middle of a symbol. */
    private double clockAt(int length) {
        double nominal = Fixed.wrapped((double) samples * symbolsPerSample);
        double keep = Math.exp(-length / channel.rateHz.toDouble() / CLOCK_SECONDS);
        Phasor start = Phasor.ofTurns(nominal);
        double cos = start.u();
        double sin = start.v();
        rippleCos *= keep;
        rippleSin *= keep;
        float[] z = channel.samples;
        for (int at = 2 * channel.first; at < 2 * (channel.first + length); at += 2) {
            double power = z[at] * z[at] + z[at + 1] * z[at + 1];
            rippleCos += power * cos;
            rippleSin += power * sin;
            double nextCos = cos * clockStep.u() - sin * clockStep.v();
            sin = cos * clockStep.v() + sin * clockStep.u();
            cos = nextCos;
        }
        return nominal - Math.atan2(rippleSin, rippleCos) / (2 * Math.PI);
    }

    private void take(double i, double q) {
        double along = i * lastI + q * lastQ;
        double across = q * lastI - i * lastQ;
        double real = along * turnBack.u() - across * turnBack.v();
        double imaginary = along * turnBack.v() + across * turnBack.u();
        lastI = i;
        lastQ = q;
        // 00 is no turn, 01 a quarter back, 11 a half, and 10 a quarter on.
        receive(imaginary > real);
        receive(-imaginary > real);
        boolean due = ++symbolsInFrame == NicamFrame.SYMBOLS;
        if (due || badFrames >= BAD_FRAMES_TO_UNLOCK) {
            System.arraycopy(received, bitAt, frame.bits, 0, NicamFrame.BITS);
            if (badFrames >= BAD_FRAMES_TO_UNLOCK && frame.isAligned() && frame.decode(sides) <= MAX_ERRORS_TO_LOCK) {
                badFrames = 0;
                due = true;
            }
        }
        if (due) {
            endFrame();
        }
    }

    /** Twice, so that the last frame's worth always lies in one piece. */
    private void receive(boolean bit) {
        received[bitAt] = (byte) (bit ? 1 : 0);
        received[bitAt + NicamFrame.BITS] = received[bitAt];
        bitAt = (bitAt + 1) % NicamFrame.BITS;
    }

    private void endFrame() {
        boolean locked = badFrames < BAD_FRAMES_TO_UNLOCK;
        int errors = locked ? frame.decode(sides) : 0;
        boolean good = locked && errors <= MAX_ERRORS_TO_PLAY;
        if (locked || frames > 0) {
            frames++;
            parityErrors += errors;
            lostFrames += good ? 0 : 1;
        }
        badFrames = good ? 0 : Math.min(BAD_FRAMES_TO_UNLOCK, badFrames + 1);
        // One wrong control bit is no reason to change over.
        playing = (good && errors == 0) ? frame.isStereo() : playing && badFrames < BAD_FRAMES_TO_UNLOCK;
        sound.add(good ? sides[0] : silence, good ? sides[1] : silence, NicamFrame.SAMPLES);
        framesGiven++;
        symbolsInFrame = 0;
    }
}

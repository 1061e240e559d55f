package io.dotclock.receiver.internal;

import io.dotclock.dsp.internal.Fixed;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.signal.internal.lock.ColourReference;

/** Tells from the burst which frame of the colour sequence a line is in, and how far it is from zero SCH. */
public final class ColourSequence {
    private final StandardParameters spec;
    private final double cyclesPerLine;
    private int frame;
    private double errorTurns;

    public ColourSequence(Standard standard) {
        spec = StandardParameters.of(standard);
        cyclesPerLine = spec.subcarrierHz().dividedBy(spec.lineRateHz()).toDouble();
    }

    /** Counts on to the next frame, in case it has no burst to tell its place. */
    public void nextFrame() {
        frame = (frame + 1) % spec.colourSystem().sequenceFrames();
    }

    /** Chooses the frame that fits the burst on this line best. */
    public void identify(int line, ColourReference burst) {
        double least = 1;
        for (int candidate = 0; candidate < spec.colourSystem().sequenceFrames(); candidate++) {
            int vSign = spec.colourSystem().vSign(candidate + line - 1L);
            double error = Math.abs(errorTurns(line, burst, candidate));
            if (vSign == burst.vSign() && error < least) {
                least = error;
                frame = candidate;
            }
        }
    }

    public void measure(int line, ColourReference burst) {
        errorTurns = errorTurns(line, burst, frame);
    }

    /** From 0. */
    public int frame() {
        return frame;
    }

    /** How far the subcarrier was ahead of its place on the line last measured. */
    public double errorTurns() {
        return errorTurns;
    }

    private double errorTurns(int line, ColourReference burst, int inFrame) {
        double error = burst.turns() - cyclesPerLine * (inFrame * spec.lines() + line - 1);
        return Fixed.wrapped(error);
    }
}

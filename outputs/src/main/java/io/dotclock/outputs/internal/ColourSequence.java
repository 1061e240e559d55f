package io.dotclock.outputs.internal;

import io.dotclock.dsp.internal.Fixed;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Spec;
import io.dotclock.signal.internal.receive.BurstLock;

/** Tells from the burst which frame of the colour sequence a line is in, and how far it is from zero SCH. */
final class ColourSequence {
    private final Spec spec;
    private final double cyclesPerLine;
    private int frame;
    private double errorTurns;

    ColourSequence(Standard standard) {
        spec = Spec.of(standard);
        cyclesPerLine = spec.subcarrierHz().dividedBy(spec.lineRateHz()).toDouble();
    }

    /** Counts on to the next frame, in case it has no burst to tell its place. */
    void nextFrame() {
        frame = (frame + 1) % frames();
    }

    /** Chooses the frame that fits the burst on this line best. */
    void identify(int line, BurstLock burst) {
        double least = 1;
        for (int candidate = 0; candidate < frames(); candidate++) {
            boolean vInverted = spec.alternating() && (line + candidate) % 2 == 0;
            double error = Math.abs(errorTurns(line, burst, candidate));
            if (vInverted == (burst.vSign() < 0) && error < least) {
                least = error;
                frame = candidate;
            }
        }
    }

    void measure(int line, BurstLock burst) {
        errorTurns = errorTurns(line, burst, frame);
    }

    /** From 0. */
    int frame() {
        return frame;
    }

    /** How far the subcarrier was ahead of its place on the line last measured. */
    double errorTurns() {
        return errorTurns;
    }

    private int frames() {
        return spec.alternating() ? 4 : 2;
    }

    private double errorTurns(int line, BurstLock burst, int inFrame) {
        double error = burst.referenceTurns() - cyclesPerLine * (inFrame * spec.lines() + line - 1);
        return Fixed.wrapped(error);
    }
}

package io.dotclock.signal.internal.lock;

import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.ColourSystem;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.StandardParameters;

/** Tests one guess at the standard and the subcarrier against the bursts of many lines. */
final class ColourSystemCandidate {
    final Standard standard;

    private final StandardParameters spec;
    private final int sequenceLines;
    private final Subcarrier guess;
    private final BurstGauge gauge = new BurstGauge();
    private double lastZeroH = Double.NaN;
    private double lastTurns;
    private double periodSamples;
    private int bursts;
    private double power;
    private double noisePower;
    private int steps;
    private double stepCos;
    private double stepSin;
    private double lastSurplus;
    /** Negative if each step of phase is the opposite of the last, as in PAL. */
    private double swing;

    ColourSystemCandidate(Standard standard, Subcarrier guess) {
        this.standard = standard;
        this.guess = guess;
        spec = StandardParameters.of(standard);
        sequenceLines = spec.colourSystem().sequenceLines();
    }

    void add(Line line) {
        if (!gauge.measure(line, spec, guess.cyclesPerSample(line.periodSamples))) {
            lastZeroH = Double.NaN;
            return;
        }
        bursts++;
        power += gauge.amplitude * gauge.amplitude;
        noisePower += gauge.noisePower;
        double zeroH = line.firstSample + line.zeroHQ16 / 0x1p16;
        if (!Double.isNaN(lastZeroH)) {
            // PAL's burst swings a quarter turn either way, which doubling the angle makes the same half turn.
            double surplus = gauge.turns - lastTurns - guess.cyclesBetween(zeroH - lastZeroH);
            double angle = 2 * Math.PI * (sequenceLines * surplus + (sequenceLines - 1) / 2.0);
            steps++;
            stepCos += StrictMath.cos(angle);
            stepSin += StrictMath.sin(angle);
            swing += steps > 1 ? StrictMath.cos(2 * Math.PI * (surplus - lastSurplus)) : 0;
            lastSurplus = surplus;
        }
        lastZeroH = zeroH;
        lastTurns = gauge.turns;
        periodSamples = line.periodSamples;
    }

    /** Zero if there is no such burst; else from 1 to 3, the more so the better the guess foretells its phase. */
    double score() {
        boolean present = steps >= 20
                && BurstGauge.isBurst(power / bursts, noisePower / bursts)
                && (swing < 0 ? ColourSystem.PAL : ColourSystem.NTSC) == spec.colourSystem();
        return present ? 1 + steadiness() * (1 + 1 / (1 + Math.abs(surplusTurns()) * 8)) : 0;
    }

    /** The guess, corrected by what was seen. */
    Subcarrier subcarrier() {
        double surplus = steadiness() > 0.3 ? surplusTurns() : 0;
        return new Subcarrier(
                guess.followsLines(), guess.cycles() + surplus / (guess.followsLines() ? 1 : periodSamples));
    }

    /** From 0 to 1, on the same scale for PAL's doubled angles as for NTSC's. */
    private double steadiness() {
        return StrictMath.pow(StrictMath.hypot(stepCos, stepSin) / steps, 1.0 / (sequenceLines * sequenceLines));
    }

    private double surplusTurns() {
        return StrictMath.atan2(stepSin, stepCos) / (2 * Math.PI) / sequenceLines;
    }
}

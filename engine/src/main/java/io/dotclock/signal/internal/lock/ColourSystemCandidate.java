package io.dotclock.signal.internal.lock;

import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.ColourSystem;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.StandardParameters;
import java.util.DoubleSummaryStatistics;

/** Tests one guess at the standard and the subcarrier against the bursts of many lines. */
final class ColourSystemCandidate {
    final Standard standard;

    private final StandardParameters spec;
    private final int sequenceLines;
    private final int minSteps;
    private final Subcarrier guess;
    private final BurstGauge gauge = new BurstGauge();
    private final DoubleSummaryStatistics ownCycles = new DoubleSummaryStatistics();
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

    ColourSystemCandidate(boolean fragment, Standard standard, Subcarrier guess) {
        minSteps = fragment ? 2 : 20;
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
        ownCycles.accept(
                gauge.ownCyclesPerSample(line, guess.cyclesPerSample(line.periodSamples)) * line.periodSamples);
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
        boolean present = steps >= minSteps
                && BurstGauge.isBurst(power / bursts, noisePower / bursts)
                && (swing < 0 ? ColourSystem.PAL : ColourSystem.NTSC) == spec.colourSystem();
        return present ? 1 + steadiness() * (1 + 1 / (1 + Math.abs(surplusTurns()) * 8)) : 0;
    }

    /**
     * The guess, corrected by what was seen. Steps of phase tell the cycles in a line only up to whole ones, in PAL half ones. For a
     * console, which may have any number, the frequency within the bursts tells the rest.
     */
    Subcarrier subcarrier(boolean interlaced) {
        double surplus = steadiness() > 0.3 ? surplusTurns() : 0;
        double missed = (ownCycles.getAverage() - guess.cycles() - surplus) * sequenceLines;
        if (!guess.followsLines()
                || Math.abs(surplus) < (interlaced ? 0.35 / sequenceLines : 0.02)
                || (interlaced && steadiness() < 0.95)) {
            return new Subcarrier(
                    guess.followsLines(),
                    guess.cycles() + surplus / (guess.followsLines() ? 1 : periodSamples),
                    Subcarrier.Basis.STANDARD);
        }
        boolean clear = Math.abs(missed - Math.rint(missed)) < 0.3 && steadiness() > 0.95;
        return new Subcarrier(
                true,
                guess.cycles() + surplus + (clear ? Math.rint(missed) / sequenceLines : 0),
                clear
                        ? Subcarrier.Basis.BURSTS
                        : Math.abs(surplus) * sequenceLines < 0.25
                                ? Subcarrier.Basis.STANDARD
                                : Subcarrier.Basis.DOUBTFUL);
    }

    boolean followsLines() {
        return guess.followsLines();
    }

    /** Half of its peak to peak, in sync depths. */
    double burstSyncDepths() {
        return Math.sqrt(Math.max(0, power - noisePower) / bursts);
    }

    /** From 0 to 1, on the same scale for PAL's doubled angles as for NTSC's. */
    private double steadiness() {
        return StrictMath.pow(StrictMath.hypot(stepCos, stepSin) / steps, 1.0 / (sequenceLines * sequenceLines));
    }

    private double surplusTurns() {
        return StrictMath.atan2(stepSin, stepCos) / (2 * Math.PI) / sequenceLines;
    }
}

package io.dotclock.signal.internal.lock;

import io.dotclock.dsp.internal.Fixed;
import io.dotclock.signal.internal.ColourSystem;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.StandardParameters;

/** Recovers the subcarrier's phase and PAL's V switch from the burst, line by line, and is the colour killer. */
public final class BurstLock implements ColourLock {

    private static final int MAX_STRIPE_LINES = 6;
    private static final double STEADY_TURNS = 0.08;

    private final StandardParameters spec;
    private final Subcarrier subcarrier;
    private final BurstGauge gauge = new BurstGauge();
    private double lastZeroH;
    private double lastBurstTurns = Double.NaN;
    private double referenceTurns;
    private double driftTurnsPerLine;
    private double cyclesPerSample;
    private int vSign = 1;
    private double identConfidence;
    private double power;
    private double noisePower;
    private double corePower;
    private int bursts;
    private double errorPower;
    private int stripeLines;

    public BurstLock(DetectedFormat detected) {
        spec = StandardParameters.of(detected.standard());
        subcarrier = detected.subcarrier();
    }

    @Override
    public void update(Line line) {
        double zeroH = line.firstSample + line.zeroHQ16 / 0x1p16;
        double advance = subcarrier.cyclesBetween(zeroH - lastZeroH) + driftTurnsPerLine;
        lastZeroH = zeroH;
        cyclesPerSample = subcarrier.cyclesPerSample(line.periodSamples) + driftTurnsPerLine / line.periodSamples;
        referenceTurns = Fixed.wrapped(referenceTurns + advance);
        vSign *= spec.colourSystem().vSign(1);
        if (!gauge.measure(line, spec, cyclesPerSample)) {
            lastBurstTurns = Double.NaN;
            return;
        }
        bursts = Math.min(16, bursts + 1);
        power += (gauge.amplitude * gauge.amplitude - power) / bursts;
        noisePower += (gauge.noisePower - noisePower) / bursts;
        corePower += (gauge.corePower - corePower) / bursts;
        if (!BurstGauge.isBurst(gauge.amplitude * gauge.amplitude, noisePower) || !hasColour()) {
            lastBurstTurns = Double.NaN;
            return;
        }
        boolean follows = !Double.isNaN(lastBurstTurns);

        if (spec.colourSystem() == ColourSystem.PAL && follows) {
            identify(gauge.turns - lastBurstTurns - advance);
        }
        lastBurstTurns = gauge.turns;
        if (follows && isStripe()) {
            return;
        }
        errorPower += follows ? (errorTurns() * errorTurns() - errorPower) / 64 : 0;
        steer(errorTurns(), follows);
    }

    /** Copy protection inverts the burst on a few lines, which a television's slow loop passes over. */
    private boolean isStripe() {
        boolean inverted = Math.abs(errorTurns()) > 0.37 && errorPower < STEADY_TURNS * STEADY_TURNS;
        stripeLines = inverted ? stripeLines + 1 : 0;
        return inverted && stripeLines <= MAX_STRIPE_LINES;
    }

    private double errorTurns() {
        return Fixed.wrapped(gauge.turns - vSign * spec.colourSystem().burstDegrees() / 360 - referenceTurns);
    }

    @Override
    public boolean isSteady() {
        return errorPower < 4 * STEADY_TURNS * STEADY_TURNS;
    }

    private boolean hasColour() {
        return BurstGauge.isBurst(power, noisePower);
    }

    @Override
    public ColourReference reference() {
        return new ColourReference(referenceTurns, cyclesPerSample, vSign, hasColour() ? amplitude() : 0);
    }

    /** Half of the burst's peak to peak, in sync depths. */
    private double amplitude() {
        return Math.sqrt(Math.max(0, corePower));
    }

    /** From −135° to +135° is a quarter turn back, so a step backwards marks a line whose V is not inverted. */
    private void identify(double stepTurns) {
        identConfidence = 0.75 * identConfidence - vSign * StrictMath.sin(2 * Math.PI * stepTurns);
        if (identConfidence < 0) {
            identConfidence = -identConfidence;
            vSign = -vSign;
        }
    }

    /** An error that noise could explain is averaged; a larger one is the signal's own, and is followed at once. */
    private void steer(double errorTurns, boolean follows) {
        double noiseTurns = Math.sqrt(noisePower / 2 / power) / (2 * Math.PI);
        referenceTurns += Math.abs(errorTurns) < 3 * noiseTurns ? errorTurns / 4 : errorTurns;
        if (follows && Math.abs(errorTurns) < 0.1) {
            driftTurnsPerLine = Math.max(-0.2, Math.min(0.2, driftTurnsPerLine + errorTurns / 512));
        }
    }
}

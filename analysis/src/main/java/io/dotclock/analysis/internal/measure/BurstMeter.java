package io.dotclock.analysis.internal.measure;

import io.dotclock.analysis.internal.findings.ReferenceValues;
import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.Phasor;
import io.dotclock.signal.internal.ColourSystem;
import io.dotclock.signal.internal.Line;

/** Follows the burst of every line: its size, the subcarrier's frequency and phase against sync, PAL's swing, and the colour sequence. */
final class BurstMeter {
    /** A burst further than this from its expected phase starts a new run. */
    private static final double JUMP_TURNS = 0.25;

    /** A burst is there if it is this large, in sync depths; it should be a half. */
    private static final double PRESENT = 0.15;

    private static final int FIRST_LINES = 40;
    private static final int LOCK_LINES = 32;

    private final ReferenceValues reference;
    private final double samplesPerUs;
    private final double roughMhz;
    private final Trend trend = new Trend();

    /** The steps of phase into lines with each V switch. */
    private final Phasor[] steps = {Phasor.ZERO, Phasor.ZERO};

    private long bursts;
    private double amplitudeSum;
    private double lastUs = Double.NaN;
    private double lastTurns;
    private double lastRawTurns;

    /** At twice the angle, since half a turn only means another frame of the sequence. */
    private Phasor doubledSch = Phasor.ZERO;

    /** The same over a few lines, and the sum of those directions: noise averages out of it, but drift does not. */
    private Phasor recentSch = Phasor.ZERO;

    private Phasor steadiness = Phasor.ZERO;
    private int lastFrame = -1;
    private int firstField;
    private long frames;
    private long sequenceBreaks;
    private long syncLines;
    private long wrongLines;

    /** Bursts tell the frequency only to within a multiple of the line rate, so the receiver's {@code roughMhz} is the start. */
    BurstMeter(ReferenceValues reference, double samplesPerUs, double roughMhz) {
        this.roughMhz = roughMhz;
        this.reference = reference;
        this.samplesPerUs = samplesPerUs;
    }

    /** For a line in lock that starts with a line sync. Its burst was fitted at the rough frequency. */
    void add(Line line, int vSign, Phasor burst) {
        boolean present = burst.amplitude()
                > Math.min(
                        PRESENT * Math.abs(line.syncDepth),
                        bursts == 0 ? 0.04 * Math.abs(line.syncDepth) : amplitudeSum / bursts / 2);
        boolean firstFrame = reference.colourSystem() == ColourSystem.NTSC || (line.number % 2 == 1) == (vSign > 0);
        // The receiver needs some lines to learn the V switch.
        if (bursts > 0) {
            syncLines++;
            wrongLines += present == reference.blanksBurst(line.number, firstFrame) ? 1 : 0;
        }
        if (!present || line.frame.linesAfterBroad(line.number) < FIRST_LINES / 2) {
            return;
        }
        bursts++;
        amplitudeSum += burst.amplitude();
        double referenceTurns = burst.turns() - vSign * reference.burstDegrees() / 360;
        follow((line.firstSample + line.zeroHQ16 / 0x1p16) / samplesPerUs, referenceTurns, burst.turns(), vSign);
        double schTurns = referenceTurns
                - reference.subcarrierHz()
                        / 1e6
                        * reference.lineUs()
                        * ((firstFrame ? 0 : reference.lines()) + line.number - 1);
        doubledSch = doubledSch.plus(Phasor.ofTurns(2 * schTurns));
        recentSch = recentSch.plus(Phasor.ofTurns(2 * schTurns));
        if (bursts % LOCK_LINES == 0) {
            steadiness = steadiness.plus(Phasor.ofTurns(recentSch.turns()));
            recentSch = Phasor.ZERO;
        }
        if (line.number == 2 * FIRST_LINES && reference.colourFrames() > 0) {
            boolean inverted = Math.abs(Fixed.wrapped(schTurns - doubledSch.turns() / 2)) > 0.25;
            countFrame((inverted ? reference.colourFrames() / 2 : 0) + (firstFrame ? 0 : 1));
        }
    }

    double subcarrierMhz() {
        return roughMhz + trend.slope();
    }

    /** Peak to peak, in sample codes. */
    double amplitude() {
        return 2 * amplitudeSum / bursts;
    }

    /** The place of the first whole frame's first field in the colour sequence, from 1; or 0 if there is no sequence. */
    int firstField() {
        return isLocked() ? firstField : 0;
    }

    /** {@code edgeUs} is how much later than the receiver's 0H the true one lies. */
    void report(double edgeUs, Results results) {
        if (bursts == 0) {
            return;
        }
        results.put("subcarrier_error", 1e6 * subcarrierMhz() - reference.subcarrierHz());
        if (reference.colourSystem() == ColourSystem.PAL) {
            results.put(
                    "burst_swing",
                    180
                            * Math.abs(Fixed.wrapped(steps[0].turns() + 0.25)
                                    - Fixed.wrapped(steps[1].turns() - 0.25)
                                    - 0.5));
        }
        results.put(
                "burst_sequence_errors",
                (double) wrongLines * reference.lines() / Math.max(1, syncLines),
                "in a frame");
        if (!isLocked()) {
            results.lack("sch_phase|field_sequence_errors", "the subcarrier is not locked to the lines");
        }
        // Each burst was carried back to 0H at the rough frequency, and not at the true one.
        results.put(
                "sch_phase",
                180
                        * Fixed.wrapped(doubledSch.turns()
                                + 2 * (edgeUs * subcarrierMhz() - trend.slope() * reference.burstMiddleUs())));
        if (frames > 1) {
            results.put(
                    "field_sequence_errors",
                    (double) sequenceBreaks,
                    "in the " + 2 * reference.colourFrames() + "-field sequence");
        }
    }

    private boolean isLocked() {
        return steadiness.amplitude() > 0.85 * (bursts - LOCK_LINES) / LOCK_LINES;
    }

    private void follow(double us, double referenceTurns, double rawTurns, int vSign) {
        double nominalTurns = Fixed.wrapped(roughMhz * us);
        double expected = lastTurns + trend.slope() * (us - lastUs);
        double error = Fixed.wrapped(referenceTurns - nominalTurns - expected);
        boolean nextLine = us - lastUs < 1.5 * reference.lineUs();
        if (nextLine) {
            int side = vSign > 0 ? 0 : 1;
            steps[side] = steps[side].plus(Phasor.ofTurns(rawTurns - nominalTurns - lastRawTurns));
        }
        // Over a gap the slope must already be known, or whole turns would be missed.
        if (Math.abs(error) < JUMP_TURNS || (nextLine && bursts < FIRST_LINES)) {
            lastTurns = expected + error;
        } else {
            trend.startRun();
            lastTurns = referenceTurns - nominalTurns;
        }
        lastUs = us;
        lastRawTurns = rawTurns - nominalTurns;
        trend.add(us, lastTurns);
    }

    private void countFrame(int frame) {
        firstField = frames++ == 0 ? 2 * frame + 1 : firstField;
        sequenceBreaks += lastFrame >= 0 && frame != (lastFrame + 1) % reference.colourFrames() ? 1 : 0;
        lastFrame = frame;
    }
}

package io.dotclock.signal.internal.lock;

import io.dotclock.signal.internal.Pulse;

/**
 * Follows line sync. While pulses come, each line gets the time of its own; while they do not, it coasts at the last
 * speed and hunts for three in a row. It also is the clamp: levels are those of the present line.
 */
final class LineFlywheel {
    private static final double NEAR_US = 1;
    /** A recorder's head switch jumps by less than this. */
    private static final double FAR_US = 9;

    private static final double PULL_IN = 0.025;

    /** What noise of some 27 dB leaves in a porch's mean. */
    private static final double CLAMP_NOISE_DEPTHS = 0.018;
    /** Confidence gains 1 for a pulse and loses 2 for a miss, so a gap of half this many lines ends the lock. */
    private static final int FULL_CONFIDENCE = 48;

    /** 0H, from the slicer's base. */
    double zeroH;

    double periodSamples;
    double syncWidthSamples;
    double blanking;
    double depth;
    /** What this line started with; {@code NONE} if the flywheel coasted. */
    Pulse pulse = Pulse.NONE;

    private final Slicer slicer;
    private final PulseGauge gauge;
    private final double nominalPeriodSamples;
    private boolean eitherPolarity;
    private int confidence;
    private int misses;

    private double intervalSamples;
    private double wanderPower;
    private double roughnessPower;

    /** Of the mean over a sync tip or a porch. */
    private double noisePower;

    private double lastTipStep;

    LineFlywheel(Slicer slicer, double periodSamples) {
        this.slicer = slicer;
        gauge = new PulseGauge(slicer);
        nominalPeriodSamples = periodSamples;
        this.periodSamples = periodSamples;
        intervalSamples = periodSamples;
        syncWidthSamples = 4.7 * slicer.samplesPerUs;
    }

    /** Starts in lock, on levels that are already known. */
    void prime(double knownBlanking, double knownDepth, double knownSyncWidthSamples) {
        blanking = knownBlanking;
        depth = knownDepth;
        syncWidthSamples = knownSyncWidthSamples;
        confidence = FULL_CONFIDENCE;
    }

    /** Lets go of the present pulses, and says whether the next may be of the other polarity. */
    void release(boolean tryEitherPolarity) {
        confidence = 0;
        eitherPolarity = tryEitherPolarity;
    }

    boolean holds() {
        return confidence > 0;
    }

    /**
     * The length that the line just ended was played at. Where the speed wanders smoothly that is its own length; where
     * lines jump about at random, their lengths say nothing and the average is better.
     */
    double lastLineSamples() {
        return roughnessPower < wanderPower / 2 ? intervalSamples : periodSamples;
    }

    /** Finds the line that is expected at a position. */
    void findLine(double expected) {
        gauge.syncUs = holds() ? syncWidthSamples / slicer.samplesPerUs : PulseGauge.MIN_SYNC_US;
        boolean followed = holds() && (gauge.findNear(expected, NEAR_US, depth) || findsSync(expected, FAR_US, depth));
        if (followed) {
            follow(expected);
        } else if ((holds() && misses < 2) || !hunt(expected)) {
            pulse = Pulse.NONE;
            zeroH = expected;
            intervalSamples = periodSamples;
            misses++;
            confidence = Math.max(0, confidence - 2);
        }
    }

    private void follow(double expected) {
        boolean afterSync = pulse == Pulse.SYNC;
        take();
        confidence = Math.min(FULL_CONFIDENCE, confidence + 1);
        double error = zeroH - expected;
        if (afterSync && pulse == Pulse.SYNC && Math.abs(error) < NEAR_US * slicer.samplesPerUs) {
            double change = periodSamples + error - intervalSamples;
            intervalSamples = periodSamples + error;
            wanderPower += (error * error - wanderPower) / 64;
            roughnessPower += (change * change - roughnessPower) / 64;
            periodSamples = limited(periodSamples + error / 64);
        } else {
            intervalSamples = periodSamples;
        }
    }

    private void take() {
        pulse = gauge.pulse;
        misses = 0;
        zeroH = gauge.leadingEdge;
        // Under heavy noise, a clamp that followed each porch would streak the picture.
        double noiseShare = noisePower / (CLAMP_NOISE_DEPTHS * CLAMP_NOISE_DEPTHS * depth * depth);
        blanking += (gauge.blanking - blanking) / (noiseShare > 1 && holds() ? Math.min(8, noiseShare) : 1);
        if (pulse == Pulse.SYNC) {
            double tipChange = gauge.tipStep - lastTipStep;
            lastTipStep = gauge.tipStep;
            noisePower += (tipChange * tipChange / 8 - noisePower) / 128;
            depth += (gauge.blanking - gauge.tip - depth) / 32;
            double excess = gauge.trailingEdge - gauge.leadingEdge - syncWidthSamples;
            syncWidthSamples += excess / 32;
            // Both edges together halve the noise's power, and cancel an error in the slicing level.
            zeroH += Math.abs(excess) < 0.2 * slicer.samplesPerUs ? excess / 2 : 0;
        }
    }

    private boolean hunt(double expected) {
        if (findThree(expected)) {
            return true;
        }
        if (eitherPolarity) {
            slicer.sign = -slicer.sign;
            if (findThree(expected)) {
                return true;
            }
            slicer.sign = -slicer.sign;
        }
        return false;
    }

    private boolean findThree(double expected) {
        double lineUs = nominalPeriodSamples / slicer.samplesPerUs;
        if (!gauge.findLineSync(expected, lineUs / 2)) {
            return false;
        }
        double first = gauge.leadingEdge;
        double foundDepth = gauge.blanking - gauge.tip;
        if (!findsSync(first + nominalPeriodSamples, PULL_IN * lineUs, foundDepth)
                || !findsSync(2 * gauge.leadingEdge - first, NEAR_US, foundDepth)) {
            return false;
        }
        double foundPeriod = (gauge.leadingEdge - first) / 2;
        if (!findsSync(first, NEAR_US, foundDepth)) {
            return false;
        }
        if (Math.abs(foundPeriod - periodSamples) > 0.1 * slicer.samplesPerUs) {
            periodSamples = limited(foundPeriod);
        }
        intervalSamples = periodSamples;
        depth = foundDepth;
        blanking = gauge.blanking;
        syncWidthSamples = gauge.trailingEdge - gauge.leadingEdge;
        confidence = Math.max(confidence, FULL_CONFIDENCE / 4);
        take();
        return true;
    }

    private boolean findsSync(double position, double rangeUs, double ofDepth) {
        return gauge.findNear(position, rangeUs, ofDepth) && gauge.pulse == Pulse.SYNC;
    }

    private double limited(double period) {
        return Math.max((1 - PULL_IN) * nominalPeriodSamples, Math.min((1 + PULL_IN) * nominalPeriodSamples, period));
    }
}

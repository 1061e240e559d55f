package io.dotclock.transmission.internal.tape;

import io.dotclock.dsp.internal.Fixed;
import io.dotclock.signal.Tape;
import io.dotclock.signal.Tape.Part;
import io.dotclock.signal.internal.Line;
import java.util.Random;

/** The drum and the capstan: how late each line comes, and how well the heads follow the tracks. */
final class Mechanism {
    /** The switch is 6.5 lines before the broad pulses, which last about three. */
    private static final double SWITCH_LINES_BEFORE_END = 9.5;
    /** The wobble is noise through two lags of this many lines, and the drum's own turning at a multiple of its size. */
    private static final double WOBBLE_LINES = 9;

    private static final double DRUM_WOBBLES = 3;
    /** The fields that a band of mistracking takes to cross the picture, and that the bars of a search take to move one place. */
    private static final double TRACKING_FIELDS = 420;

    private static final double SEARCH_FIELDS = 160;
    private static final double BAR_DB = 36;
    /** As the head slides on to another track, the lines are pulled aside. */
    private static final double BEND_US_PER_DB = 0.012;

    private final Random random;
    private double lagging;
    private double wobble;
    private double skewUs;
    private double shake;
    private long switches;
    private int linesSinceSwitch;
    private boolean switching;
    private double lossDb;
    private double nextDelayUs;

    Mechanism(Random random) {
        this.random = random;
    }

    void advance(TapeDesign design, Tape.Mode mode, Line line) {
        double fieldLines = line.frame.halfLinesPerField() / 2.0;
        int place = line.frame.linesAfterBroad(line.number);
        // The drum turns on when there is no sync to lock it to.
        switching =
                line.locked ? place == (int) (fieldLines - SWITCH_LINES_BEFORE_END) : linesSinceSwitch >= fieldLines;
        linesSinceSwitch++;
        if (switching) {
            switches++;
            linesSinceSwitch = 0;
            shake = random.nextGaussian();
            skewUs = design.amount(Part.SKEW) * (1 + 0.12 * shake);
        }
        lossDb = line.kind().hasPicture() ? lossDb(design, mode, place / fieldLines) : 0;

        lagging += (2 * Math.sqrt(WOBBLE_LINES) * random.nextGaussian() - lagging) / WOBBLE_LINES;
        wobble += (lagging - wobble) / WOBBLE_LINES;
        double sweep = Math.min(1, linesSinceSwitch / fieldLines);
        double drum = DRUM_WOBBLES * StrictMath.sin(Math.PI * (switches % 2 + sweep));
        double errorNs =
                design.amount(Part.WOBBLE) * (wobble + drum) + design.amount(Part.JITTER) * random.nextGaussian();
        // Tension stretches each track, and what a field has gained by that is given back at the switch.
        nextDelayUs = Math.sqrt(design.amount(Part.GENERATIONS)) * errorNs / 1000
                + skewUs * (1 - sweep)
                + BEND_US_PER_DB * lossDb;
    }

    /** Whether the heads change over in this line. */
    boolean isSwitching() {
        return switching;
    }

    /** Of the carrier on this line. */
    double lossDb() {
        return lossDb;
    }

    double nextDelayUs() {
        return nextDelayUs;
    }

    /** {@code height} runs from 0 at the top of a field to 1. */
    private double lossDb(TapeDesign design, Tape.Mode mode, double height) {
        // A head crosses one track's edge in a field for each multiple by which the speed is wrong.
        int bars = Math.abs(mode.speed() - 1);
        double tracking = design.amount(Part.TRACKING) / 100;
        return switch (mode) {
            case PLAY ->
                tracking == 0
                        ? 0
                        : (18 + 20 * tracking)
                                * bump(
                                        height - 0.8 + switches / TRACKING_FIELDS + 0.004 * shake,
                                        0.03 + 0.12 * tracking);
            case PAUSE -> BAR_DB * bump(height - 0.78 + 0.003 * shake, 0.05);
            case SEARCH -> BAR_DB * bump(bars * height - switches / SEARCH_FIELDS + 0.015 * shake, 0.14);
        };
    }

    /** 1 at each whole number, and 0 from a distance on. */
    private static double bump(double at, double distance) {
        double away = Fixed.wrapped(at) / distance;
        return Math.max(0, 1 - away * away);
    }
}

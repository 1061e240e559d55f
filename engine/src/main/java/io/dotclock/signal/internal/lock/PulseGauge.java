package io.dotclock.signal.internal.lock;

import io.dotclock.signal.internal.Pulse;

/** Finds one sync pulse and checks that it has the shape of one. The fields hold the last pulse found. */
final class PulseGauge {
    /** Short enough to fit inside an equalising pulse. */
    private static final double TIP_US = 1.6;

    private static final double MIN_DEPTH_CODES = 40;

    /** How far a level may be from its place. */
    private static final double LEVEL_DEPTHS = 0.45;

    /** An echo lays the picture's end on the front porch. Where a pulse is expected, half of white is no reason to doubt it. */
    private static final double MAX_SPILL_DEPTHS = 1.2;

    /** Consoles and home computers go so far to either side of the standard's 4.7 µs. */
    static final double MIN_SYNC_US = 3;

    private static final double MAX_SYNC_US = 8.6;
    private static final double EQUALISING_US = 2.35;

    /** From 0H. */
    private static final double PORCH_END_US = 8.8;

    /** Where the porch may start, from a place within the pulse; the usual first. */
    private static final double[] PORCH_STARTS_US = {3.2, 2, 4.8, 6.2};

    Pulse pulse = Pulse.NONE;
    double leadingEdge;
    /** Of a line sync only. */
    double trailingEdge;

    double tip;
    double blanking;

    /** What line sync is taken to last, which tells it from an equalising pulse. */
    double syncUs = MIN_SYNC_US;

    /** The earlier half of the tip less the later: mostly noise. */
    double tipStep;

    private final Slicer slicer;

    PulseGauge(Slicer slicer) {
        this.slicer = slicer;
    }

    /** Looks for a pulse of about this depth that starts within {@code rangeUs} of a position. */
    boolean findNear(double position, double rangeUs, double depth) {
        double inside = slicer.lowest(position, -rangeUs, rangeUs + TIP_US + 0.5, TIP_US);
        return gauge(inside, (inside - position) / slicer.samplesPerUs + rangeUs, depth, MAX_SPILL_DEPTHS);
    }

    /** Looks for a line sync of any depth: for its length, nothing else in a line stays as low. */
    boolean findLineSync(double position, double rangeUs) {
        double inside = slicer.lowest(position, -rangeUs, rangeUs + 4.7, 4);
        syncUs = MIN_SYNC_US;
        for (double porchUs : PORCH_STARTS_US) {
            double depth = slicer.mean(inside, porchUs, porchUs + (porchUs == PORCH_STARTS_US[0] ? 2.8 : 1))
                    - slicer.mean(inside, -1, 1);
            if (depth > MIN_DEPTH_CODES && gauge(inside, 7, depth, LEVEL_DEPTHS) && pulse == Pulse.SYNC) {
                return true;
            }
        }
        return false;
    }

    private boolean gauge(double inside, double backUs, double depth, double spillDepths) {
        double half = slicer.mean(inside, -TIP_US / 2, TIP_US / 2) + depth / 2;
        double lead = slicer.leave(inside, -backUs, half);
        if (Double.isNaN(lead)) {
            return false;
        }
        double front = slicer.mean(lead, -0.95, -0.35);
        double trail = slicer.leave(lead + slicer.samplesPerUs, MAX_SYNC_US - 0.5, half);
        double widthUs = Double.isNaN(trail) ? MAX_SYNC_US + 0.5 : (trail - lead) / slicer.samplesPerUs;
        Pulse kind = widthUs > MAX_SYNC_US
                ? Pulse.BROAD
                : widthUs > Math.min(3.3, (EQUALISING_US + syncUs) / 2) ? Pulse.SYNC : Pulse.EQUALISING;
        double early = slicer.mean(lead, 0.5, widthUs / 2);
        double late = slicer.mean(lead, widthUs / 2, widthUs - 0.5);
        double low = (early + late) / 2;
        double high = kind == Pulse.BROAD ? low + depth : porch(trail, widthUs);
        if (widthUs < 1.7
                || Math.abs(early - late) > 0.3 * depth
                || Math.abs(high - low - depth) > LEVEL_DEPTHS * depth
                || high - front > LEVEL_DEPTHS * depth
                || front - high > spillDepths * depth) {
            return false;
        }
        pulse = kind;
        tip = low;
        tipStep = early - late;
        blanking = high;
        leadingEdge = slicer.refine(lead, (low + high) / 2);
        trailingEdge = kind == Pulse.SYNC ? slicer.refine(trail, (low + high) / 2) : trail;
        return true;
    }

    /** A wide pulse leaves a short porch. Two windows, half a cycle apart, then keep the burst out of it. */
    private double porch(double trail, double widthUs) {
        double endUs = Math.max(1.1, PORCH_END_US - widthUs);
        return endUs > 3.5
                ? slicer.mean(trail, 0.35, 4.1)
                : (slicer.mean(trail, 0.35, endUs) + slicer.mean(trail, 0.475, endUs + 0.125)) / 2;
    }
}

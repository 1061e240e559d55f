package io.dotclock.signal.internal.lock;

import io.dotclock.signal.internal.Pulse;

/** Finds one sync pulse and checks that it has the shape of one. The fields hold the last pulse found. */
final class PulseGauge {
    /** Short enough to fit inside an equalising pulse. */
    private static final double TIP_US = 1.6;

    private static final double MIN_DEPTH_CODES = 40;

    Pulse pulse = Pulse.NONE;
    double leadingEdge;
    /** Of a line sync only. */
    double trailingEdge;

    double tip;
    double blanking;

    private final Slicer slicer;

    PulseGauge(Slicer slicer) {
        this.slicer = slicer;
    }

    /** Looks for a pulse of about this depth that starts within {@code rangeUs} of a position. */
    boolean findNear(double position, double rangeUs, double depth) {
        double inside = slicer.lowest(position, -rangeUs, rangeUs + TIP_US + 0.5, TIP_US);
        return gauge(inside, (inside - position) / slicer.samplesPerUs + rangeUs, depth);
    }

    /** Looks for a line sync of any depth: for its length, nothing else in a line stays as low. */
    boolean findLineSync(double position, double rangeUs) {
        double inside = slicer.lowest(position, -rangeUs, rangeUs + 4.7, 4);
        double depth = slicer.mean(inside, 3.2, 6) - slicer.mean(inside, -1.5, 1.5);
        return depth > MIN_DEPTH_CODES && gauge(inside, 3.5, depth) && pulse == Pulse.SYNC;
    }

    private boolean gauge(double inside, double backUs, double depth) {
        double half = slicer.mean(inside, -TIP_US / 2, TIP_US / 2) + depth / 2;
        double lead = slicer.leave(inside, -backUs, half);
        if (Double.isNaN(lead)) {
            return false;
        }
        double front = slicer.mean(lead, -0.95, -0.35);
        double trail = slicer.leave(lead + slicer.samplesPerUs, 6, half);
        double widthUs = Double.isNaN(trail) ? 7 : (trail - lead) / slicer.samplesPerUs;
        Pulse kind = widthUs > 6.5 ? Pulse.BROAD : widthUs > 3.3 ? Pulse.SYNC : Pulse.EQUALISING;
        double early = slicer.mean(lead, 0.5, widthUs / 2);
        double late = slicer.mean(lead, widthUs / 2, widthUs - 0.5);
        double low = (early + late) / 2;
        double high = kind == Pulse.BROAD ? low + depth : slicer.mean(trail, 0.35, 4.1);
        if (widthUs < 1.7
                || Math.abs(early - late) > 0.3 * depth
                || Math.abs(high - low - depth) > 0.45 * depth
                || Math.abs(front - high) > 0.45 * depth) {
            return false;
        }
        pulse = kind;
        tip = low;
        blanking = high;
        leadingEdge = slicer.refine(lead, (low + high) / 2);
        trailingEdge = kind == Pulse.SYNC ? slicer.refine(trail, (low + high) / 2) : trail;
        return true;
    }
}

package io.dotclock.signal.internal;

/**
 * The part of the raster that a digital 4:3 picture stands for, with its top field first.
 *
 * @param leftUs from 0H
 * @param topLine the line of the first row
 */
public record Aperture(double leftUs, double widthUs, int topLine, int rows) {
    /** The share of the picture, on each side, that a television may hide or bend. */
    public static final double SAFE_MARGIN = 0.1;

    public static Aperture of(StandardParameters spec) {
        double leftUs = spec.timing().pictureStartUs();
        double widthUs = spec.pictureEndUs() - leftUs;
        if (spec.lines() == 625) {
            return new Aperture(leftUs, widthUs, 23, 576);
        }
        // The usual 480 of the 485 lines, and so as much less of the width.
        double keptUs = widthUs * 480 / 485;
        return new Aperture(
                leftUs + (widthUs - keptUs) / 2,
                keptUs,
                spec.frames().interlaced().firstBroadLine() + 19,
                480);
    }

    /** It may lie outside the aperture. A progressive line covers this row and the next. */
    public int rowOf(Line line) {
        int field = line.frame.fieldOf(line.number);
        return 2 * (line.number - topLine - field * (line.frame.lines() / 2 + 1)) + field;
    }
}

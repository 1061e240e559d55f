package io.dotclock.outputs.internal.tube;

import io.dotclock.receiver.internal.RawField;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineMap;
import io.dotclock.signal.internal.StandardParameters;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * The part of a raster that lands on the screen. Across is in lines from the front porch; down is in scan lines, with row 0 of
 * the upper field at 0.
 */
record Deflection(double centreAcross, double centreDown, double halfWidth, double halfHeight) {
    private static final double UNDERSCAN = 0.92;

    /** Rows beyond each edge of the screen, whose light reaches onto it. */
    private static final int MARGIN_ROWS = 3;

    static Deflection of(RawField field, PictureControls controls) {
        StandardParameters spec = StandardParameters.of(field.detected.standard());
        LineMap frame = field.frame();
        DoubleSummaryStatistics picture = IntStream.rangeClosed(1, frame.lines())
                .filter(line -> frame.kind(line).hasPicture())
                .mapToDouble(line -> frame.linesAfterBroad(line) + (frame.inLowerField(line) ? 0.5 : 0))
                .summaryStatistics();
        double height = picture.getMax() - picture.getMin() + 1.0 / frame.fields();
        double left = (spec.timing().pictureStartUs() + Line.LEAD_US) / spec.lineUs();
        double right = (spec.pictureEndUs() + Line.LEAD_US) / spec.lineUs();
        double size = controls.underscan ? UNDERSCAN : controls.tube.glass.overscan();
        double delay = controls.pulseCross ? 0.5 : 0;
        return new Deflection(
                (left + right) / 2 + delay,
                (picture.getMin() + picture.getMax()) / 2 + delay * field.rows(),
                (right - left) / 2 / size,
                height / 2 / size);
    }

    /** The first scan line that lights the screen. It may lie outside the raster, which repeats. */
    int firstRow() {
        return (int) Math.floor(centreDown - halfHeight) - MARGIN_ROWS;
    }

    /** How many do; an even number. */
    int rows() {
        return 2 * ((int) Math.ceil(halfHeight) + 1 + MARGIN_ROWS);
    }
}

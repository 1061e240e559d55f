package io.dotclock.receiver.internal;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.internal.Aperture;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineMap;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.signal.internal.lock.DetectedFormat;

/**
 * The pictures that a signal decodes to: 4:3 with square pixels, and the top field first.
 *
 * @param leftUs from 0H to the left edge of the first pixel
 * @param topLine the line of the first row; the second row is from the other field
 * @param frameRateHz for a progressive signal that of its fields, each of which makes a picture
 */
public record PictureFormat(
        int width, int height, double leftUs, double widthUs, int topLine, boolean interlaced, Ratio frameRateHz) {
    /** A whole field with its blanking, a row to a line, and points as far apart as a picture's pixels. */
    static PictureFormat ofRaster(DetectedFormat detected) {
        PictureFormat picture = of(detected);
        double lineUs = StandardParameters.of(detected.standard()).lineUs();
        int width = 4 * (int) Math.round(picture.width * lineUs / picture.widthUs / 4);
        return new PictureFormat(
                width,
                RawField.rowsOf(detected),
                -Line.LEAD_US,
                lineUs,
                0,
                false,
                picture.frameRateHz.times(detected.frame().fields()));
    }

    static PictureFormat of(DetectedFormat detected) {
        StandardParameters spec = StandardParameters.of(detected.standard());
        LineMap frame = detected.frame();
        Ratio frameRateHz = detected.lineRateHz().dividedBy(Ratio.of(frame.lines()));
        Aperture aperture = Aperture.of(spec);
        // A console's field may be too short for the aperture, or much longer, and then keeps the lines that it has.
        int surplus = frame.interlaced()
                ? 0
                : frame.lines() - spec.frames().progressive().lines();
        boolean fits = surplus <= 3 && frame.lines() >= aperture.topLine() + aperture.rows() / 2 - 1;
        int rows = aperture.rows() + (fits ? 0 : 2 * surplus);
        return new PictureFormat(
                aperture.rows() * 4 / 3,
                rows,
                aperture.leftUs(),
                aperture.widthUs(),
                aperture.topLine(),
                frame.interlaced(),
                frameRateHz);
    }
}
